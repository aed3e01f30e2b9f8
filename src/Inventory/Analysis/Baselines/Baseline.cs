namespace Inventory.Analysis.Baselines;

/// <summary>
/// What is kept of an inventory to hold later builds against. Its numbers are already rounded as the file has them.
/// </summary>
internal sealed record Baseline(
    int Year,
    string Scenario,
    GridDefinition Grid,
    List<BaselineTotal> Totals,
    List<MapPattern> Maps
)
{
    public const int Format = 1;

    /// <summary>The file's first key, which holds its format.</summary>
    public const string FormatKey = "inventory_baseline";

    /// <summary>Whether it says which totals are partial. One of release 0.1.0 does not.</summary>
    public bool KnowsPartial { get; init; } = true;
}
