using Inventory.Cli;

namespace Inventory.Tests;

/// <summary>Acts at a known point of a run, so that no test depends on timing.</summary>
internal sealed class Watcher(Action<RunProgress> onProgress) : IProgress<RunProgress>
{
    /// <summary>Runs the program, and acts when it says these words on standard error.</summary>
    public static Outcome Run(string[] args, string words, Action act, CancellationToken cancellation = default)
    {
        using var output = new StringWriter();
        using var error = new Listener(words, act);
        int code = Application.Run(args, new Terminal(output, error, lively: false), cancellation);
        return new Outcome(code, output.ToString(), error.ToString());
    }

    public void Report(RunProgress value) => onProgress(value);

    private sealed class Listener(string words, Action act) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            base.WriteLine(value);
            if (value is not null && value.Contains(words, StringComparison.Ordinal))
                act();
        }
    }
}
