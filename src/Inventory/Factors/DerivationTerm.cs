using Inventory.Quantities;

namespace Inventory.Factors;

internal sealed record DerivationTerm(Pollutant Pollutant, double Coefficient);
