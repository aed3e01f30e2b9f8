namespace Inventory;

/// <summary>What was written for SMOKE.</summary>
/// <param name="Files">The nonpoint and point files that have sources, and their record.</param>
/// <param name="Pollutants">By SMOKE's codes, with the year's mass as it was read back.</param>
/// <param name="Unmapped">What the files do not have.</param>
/// <param name="Warnings">The inventory's, and what the files assume.</param>
public sealed record Ff10Result(
    IReadOnlyList<string> Files,
    IReadOnlyList<ExportedSpecies> Pollutants,
    IReadOnlyList<UnmappedMass> Unmapped,
    IReadOnlyList<Problem> Warnings
);
