using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>
/// The footprints of each sector in each region. Each is made once, however many sectors use it. They are found in
/// rounds: a share whose proxy adds up to zero in a region tries its next choice in the next round.
/// </summary>
internal sealed class Footprints(Grid grid, ParallelOptions parallel, ProblemList problems)
{
    /// <summary>The blend of a sector that the recipe gives no proxy.</summary>
    private static readonly ProxyShare[] ByArea = [new(Share: 1, Choices: [], Origin: default)];

    /// <summary>Null where the proxy adds up to zero.</summary>
    private readonly OrderedDictionary<(IProxy Proxy, Region Region), Footprint?> _made = [];
    private readonly List<MetDemand> _met = [];

    public ILookup<(Name Sector, Name Region), Portion> Of(
        IEnumerable<AreaSource> areas,
        ILookup<Name, ProxyShare> blends
    )
    {
        var unmet = DemandsOf(areas, blends);
        for (int round = 0; unmet.Count > 0; round++)
        {
            MakeFootprints(unmet, round);
            unmet = HandOut(unmet, round);
            ProxyCautions.WarnOfFallbacks(unmet, round, problems);
        }

        foreach (var tried in _made.Keys.GroupBy(made => made.Proxy, made => made.Region))
            tried.Key.Claim([.. tried], parallel, problems);

        foreach (var met in _met.GroupBy(one => one.Proxy))
            ProxyCautions.WarnOfPartialCover(met.Key, met, problems);

        return _met.ToLookup(one => (one.Demand.Source.Sector, one.Demand.Region.Id), PortionOf);
    }

    private static List<ProxyDemand> DemandsOf(IEnumerable<AreaSource> areas, ILookup<Name, ProxyShare> blends)
    {
        var demands = new List<ProxyDemand>();
        foreach (var area in areas)
        {
            var blend = blends.Contains(area.Sector) ? blends[area.Sector] : ByArea;
            foreach (var share in blend.Where(share => share.Share > 0))
                demands.Add(new ProxyDemand(area, share));
        }

        return demands;
    }

    private static Portion PortionOf(MetDemand met)
    {
        var share = met.Demand.Share;
        return new Portion(met.Footprint, share.Share, met.Proxy.Label, IsFallback: met.Proxy != share.Choice(0));
    }

    /// <summary>Each proxy gets all its regions at once, so that a raster is read once a round.</summary>
    private void MakeFootprints(List<ProxyDemand> demands, int round)
    {
        foreach (var wanted in demands.GroupBy(demand => demand.Share.Choice(round), demand => demand.Region))
        {
            var proxy = wanted.Key;
            var regions = wanted.Distinct().Where(region => !_made.ContainsKey((proxy, region))).ToList();
            if (regions.Count == 0)
                continue;

            var footprints = proxy.Spread(regions, grid, parallel, problems);
            for (int i = 0; i < regions.Count; i++)
                _made[(proxy, regions[i])] = footprints[i];
        }
    }

    /// <returns>The demands that must fall back to their next choice.</returns>
    private List<ProxyDemand> HandOut(List<ProxyDemand> demands, int round)
    {
        var unmet = new List<ProxyDemand>();
        foreach (var demand in demands)
        {
            var proxy = demand.Share.Choice(round);
            if (_made[(proxy, demand.Region)] is { } footprint)
                _met.Add(new MetDemand(demand, proxy, footprint));
            else
                unmet.Add(demand);
        }

        return unmet;
    }
}
