namespace Inventory;

/// <summary>What a run takes besides its recipe.</summary>
public sealed record RunOptions
{
    /// <summary>The inventory year, if not the recipe's.</summary>
    public int? Year { get; init; }

    /// <summary>One of the recipe's scenarios; null for none.</summary>
    public string? Scenario { get; init; }

    /// <summary>How many threads work on the grid; null for one a core. It changes no result.</summary>
    public int? Threads { get; init; }

    /// <summary>The SQLite file of runs and imported factors; null for inventory.db beside the recipe.</summary>
    public string? Store { get; init; }

    /// <summary>
    /// Whether a warning that the recipe does not accept stops the run, and every later call on it,
    /// with a <see cref="StrictException"/> before anything is published.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>Told of each stage as it starts and advances, possibly from several threads.</summary>
    public IProgress<RunProgress>? Progress { get; init; }
}
