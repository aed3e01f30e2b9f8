namespace Inventory.Cli.Arguments;

/// <summary>One year and scenario of a submission.</summary>
/// <param name="Folder">Under --out; empty if there is no series.</param>
/// <param name="Year">Null for that of --year or the recipe.</param>
/// <param name="Scenario">Null for that of --scenario, or none.</param>
internal sealed record SeriesMember(string Folder, int? Year, string? Scenario);
