namespace Inventory.Analysis.Baselines;

/// <summary>One thing that a check compares. A definition has no sector and no pollutant.</summary>
internal readonly record struct Comparison(DriftKind Kind, string Sector, string Pollutant);
