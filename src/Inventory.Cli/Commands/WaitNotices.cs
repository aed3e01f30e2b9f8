namespace Inventory.Cli.Commands;

/// <summary>Where there is no progress bar to show a wait, says on standard error what is waited for, once.</summary>
internal sealed class WaitNotices(Terminal terminal) : IProgress<RunProgress>
{
    private const string Waiting = "waiting ";

    private readonly HashSet<string> _said = [];

    public void Report(RunProgress value)
    {
        if (!value.Stage.StartsWith(Waiting, StringComparison.Ordinal))
            return;

        lock (_said)
        {
            if (_said.Add(value.Stage))
                terminal.Note(
                    $"Waiting {value.Stage[Waiting.Length..]}, which another program has locked. Ctrl-C stops."
                );
        }
    }
}
