namespace Inventory.Space.Proxies;

/// <summary>A demand with the proxy that met it, and that proxy's footprint in its region.</summary>
internal sealed record MetDemand(ProxyDemand Demand, IProxy Proxy, Footprint Footprint);
