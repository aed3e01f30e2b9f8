using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>What a row is a measurement of. Rows of one test that have the same are readings of one thing.</summary>
/// <param name="Quantity">The word of the quantity column.</param>
/// <param name="Species">Null unless the quantity is of a species or a pair.</param>
/// <param name="Product">None unless the quantity is of a product.</param>
internal sealed record Measurand(Quantity Quantity, Pollutant? Species, Measure Product);
