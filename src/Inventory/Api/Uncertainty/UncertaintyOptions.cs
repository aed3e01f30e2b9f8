namespace Inventory;

/// <summary>How to run a Monte Carlo.</summary>
public sealed record UncertaintyOptions
{
    /// <summary>From 2 up.</summary>
    public int Draws { get; init; } = 10_000;

    /// <summary>The same seed gives the same numbers, whatever the threads and the order of the rows.</summary>
    public long Seed { get; init; } = 1;
}
