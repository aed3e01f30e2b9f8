using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>
/// The footprints of each sector in each region. Each is made once, however many sectors use it. They are found in
/// rounds: a share whose proxy adds up to zero in a region tries its next choice in the next round.
/// </summary>
internal sealed class Footprints
{
    /// <summary>The blend of a sector that the recipe gives no proxy.</summary>
    private static readonly ProxyShare[] ByArea = [new(Share: 1, Choices: [], Origin: default)];

    private readonly Grid _grid;
    private readonly ParallelOptions _parallel;
    private readonly ProblemList _problems;

    /// <summary>Null where the proxy adds up to zero.</summary>
    private readonly Dictionary<(IProxy, Region), Footprint?> _made = [];
    private readonly Dictionary<(Name Sector, Name Region), List<Portion>> _portions = [];

    private Footprints(Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        _grid = grid;
        _parallel = parallel;
        _problems = problems;
    }

    public static Dictionary<(Name Sector, Name Region), List<Portion>> Of(
        IEnumerable<(Name Sector, Region Region)> needed,
        ILookup<Name, ProxyShare> blends,
        Grid grid,
        ParallelOptions parallel,
        ProblemList problems
    )
    {
        var demands = new List<Demand>();
        foreach (var (sector, region) in needed)
        {
            var blend = blends.Contains(sector) ? blends[sector] : ByArea;
            foreach (var share in blend.Where(share => share.Share > 0))
                demands.Add(new Demand(sector, region, share));
        }
        return new Footprints(grid, parallel, problems).Meet(demands);
    }

    private Dictionary<(Name Sector, Name Region), List<Portion>> Meet(List<Demand> demands)
    {
        foreach (var demand in demands)
            _portions.TryAdd((demand.Sector, demand.Region.Id), []);

        var unmet = demands;
        for (int round = 0; unmet.Count > 0; round++)
        {
            MakeFootprints(unmet, round);
            unmet = HandOut(unmet, round);
        }
        return _portions;
    }

    /// <summary>Each proxy gets all its regions at once, so that a raster is read once a round.</summary>
    private void MakeFootprints(List<Demand> demands, int round)
    {
        foreach (var wanted in demands.GroupBy(demand => demand.Share.Choice(round), demand => demand.Region))
        {
            var proxy = wanted.Key;
            var regions = wanted.Distinct().Where(region => !_made.ContainsKey((proxy, region))).ToList();
            if (regions.Count == 0)
                continue;

            var footprints = proxy.Spread(regions, _grid, _parallel, _problems);
            for (int i = 0; i < regions.Count; i++)
                _made[(proxy, regions[i])] = footprints[i];
        }
    }

    /// <returns>The demands that must fall back to their next choice.</returns>
    private List<Demand> HandOut(List<Demand> demands, int round)
    {
        var unmet = new List<Demand>();
        foreach (var demand in demands)
        {
            var (sector, region, share) = demand;
            var proxy = share.Choice(round);
            if (_made[(proxy, region)] is { } footprint)
            {
                var portion = new Portion(footprint, share.Share, proxy.Label, IsFallback: round > 0);
                _portions[(sector, region.Id)].Add(portion);
                continue;
            }

            var fallback = share.Choice(round + 1);
            _problems.Warn(
                WarningCode.ProxyFallback,
                share.Origin,
                $"The proxy {proxy.Label} adds up to zero in {region}, which falls back to {fallback.Label}."
            );
            unmet.Add(demand);
        }
        return unmet;
    }

    /// <summary>One share of a sector's blend that needs a footprint in one region.</summary>
    private sealed record Demand(Name Sector, Region Region, ProxyShare Share);
}
