namespace Inventory.Analysis.Baselines;

/// <summary>What a map of a baseline is of.</summary>
internal sealed record MapKey(string Sector, string Pollutant);
