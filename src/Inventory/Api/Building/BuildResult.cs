namespace Inventory;

/// <summary>What a build published.</summary>
public sealed class BuildResult
{
    internal BuildResult(
        string runId,
        string directory,
        string store,
        IReadOnlyList<string> files,
        IReadOnlyList<BalanceLine> balance
    )
    {
        RunId = runId;
        Directory = directory;
        Store = store;
        Files = files;
        Balance = balance;
    }

    /// <summary>The run's name in run.json and in the store.</summary>
    public string RunId { get; }

    /// <summary>The full path of the output folder.</summary>
    public string Directory { get; }

    /// <summary>The path of the store that recorded the run.</summary>
    public string Store { get; }

    /// <summary>Relative to <see cref="Directory"/>, with forward slashes.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>The lines of balance.csv.</summary>
    public IReadOnlyList<BalanceLine> Balance { get; }
}
