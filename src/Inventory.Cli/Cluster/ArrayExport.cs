namespace Inventory.Cli.Cluster;

/// <summary>One export of a submission.</summary>
/// <param name="Arguments">What it has that the others do not: its folder, year, scenario and first day.</param>
/// <param name="Files">How many data files it has.</param>
internal sealed record ArrayExport(IReadOnlyList<string> Arguments, int Files);
