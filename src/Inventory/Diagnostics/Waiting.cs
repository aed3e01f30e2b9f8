namespace Inventory.Diagnostics;

/// <summary>How a call waits for something that another program holds: it says so, and can be cancelled.</summary>
/// <param name="Say">Told the stage again and again while the wait lasts.</param>
/// <param name="Cancellation">Ends the wait.</param>
internal sealed record Waiting(Action<string> Say, CancellationToken Cancellation)
{
    public const string ForStore = "waiting for the store";
    public const string ForFolder = "waiting for the output folder";

    private const int PauseMilliseconds = 100;

    /// <summary>A shorter wait is only runs taking turns.</summary>
    private static readonly TimeSpan Unremarkable = TimeSpan.FromSeconds(0.5);

    public static Waiting Of(Call call) => new(stage => call.Report(stage, 0), call.Cancellation);

    public static Waiting Of(IProgress<RunProgress>? progress, CancellationToken cancellation) =>
        new(stage => progress?.Report(new RunProgress(stage, 0)), cancellation);

    /// <summary>The pause between two tries.</summary>
    public void Pause(string stage, TimeSpan soFar)
    {
        if (soFar >= Unremarkable)
            Say(stage);

        Cancellation.WaitHandle.WaitOne(PauseMilliseconds);
        Cancellation.ThrowIfCancellationRequested();
    }
}
