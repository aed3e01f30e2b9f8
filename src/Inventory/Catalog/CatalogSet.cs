using Inventory.Factors;
using Inventory.Fuels;

namespace Inventory.Catalog;

/// <summary>A set of factors, and the fuel properties that were published with them.</summary>
internal sealed record CatalogSet(string Name, FactorSet Factors, PropertySet Properties);
