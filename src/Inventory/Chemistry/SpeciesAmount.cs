using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>So much of one species in a mixture.</summary>
/// <param name="From">The inventory's pollutant that it came from.</param>
/// <param name="Species">Its place in the mechanism.</param>
/// <param name="Amount">Moles of a gas, grams of a particle.</param>
internal sealed record SpeciesAmount(Pollutant From, int Species, double Amount);
