using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>A pollutant worked out from others where it has no factor: Σ coefficient × pollutant.</summary>
internal sealed record Derivation(Pollutant Pollutant, IReadOnlyList<DerivationTerm> Terms, Origin Origin);
