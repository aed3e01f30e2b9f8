namespace Inventory.Measurement;

/// <summary>The excesses of two species that were measured together.</summary>
internal sealed record PairedReading(Estimate X, Estimate Y);
