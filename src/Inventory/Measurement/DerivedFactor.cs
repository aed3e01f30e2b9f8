using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// A derived factor, in kg per base unit of <paramref name="Per"/>, and the figures met on the way to it.
/// </summary>
internal sealed record DerivedFactor(Pollutant Pollutant, Estimate Value, Measure Per, string Workings = "");
