namespace Inventory;

/// <summary>What went into a recorded build, and what came out.</summary>
/// <param name="Info">Which one it is.</param>
/// <param name="Recipe">As resolved, in JSON.</param>
/// <param name="Inputs">The SHA-256 of each file.</param>
/// <param name="Warnings">As they were shown.</param>
/// <param name="Balance">The lines of its balance.csv.</param>
public sealed record RunDetails(
    RunInfo Info,
    string Recipe,
    IReadOnlyDictionary<string, string> Inputs,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<BalanceLine> Balance
)
{
    /// <summary>Each sector and pollutant that has a source which is NE or C.</summary>
    public IReadOnlyList<EstimateGap> Gaps { get; init; } = [];
}
