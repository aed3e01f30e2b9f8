namespace Inventory.Space.Proxies;

/// <summary>The share of a sector's emissions in a region that follows one footprint.</summary>
internal sealed record Portion(Footprint Footprint, double Share, string Proxy, bool IsFallback);
