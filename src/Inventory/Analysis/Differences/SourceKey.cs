using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>What makes a source the same in two runs: its keys after the steps, and what its factor is per.</summary>
internal readonly record struct SourceKey(Name Region, Name Sector, Name Fuel, Name Technology, string Measure);
