namespace Inventory.Tests.Combinations;

/// <summary>What one source emits of one pollutant.</summary>
internal sealed record NaiveEmission(NaiveSource Source, string Pollutant, Quantity Kg);
