using Inventory.Diagnostics;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>One share of a sector's blend that needs a footprint in one region.</summary>
internal sealed record ProxyDemand(AreaSource Source, ProxyShare Share)
{
    public Region Region => Source.Region;

    public Concern Mass => Source.MassOfShare(Share.Share);
}
