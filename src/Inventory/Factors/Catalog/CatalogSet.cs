using Inventory.Fuels;

namespace Inventory.Factors.Catalog;

/// <summary>A set of factors, and the fuel properties that were published with them.</summary>
internal sealed record CatalogSet(string Name, FactorSet Factors, PropertySet Properties);
