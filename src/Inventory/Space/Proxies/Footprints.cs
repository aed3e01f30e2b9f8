using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>The footprints of each sector in each region. Each is made once, however many sectors use it.</summary>
internal static class Footprints
{
    public static Dictionary<(Name Sector, Name Region), List<Portion>> Of(
        IEnumerable<(Name Sector, Region Region)> needed,
        ILookup<Name, ProxyShare> blends,
        Grid grid,
        ParallelOptions parallel,
        ProblemList problems
    )
    {
        ProxyShare[] byArea = [new(1, [], default)];
        var wants = needed
            .SelectMany(n =>
                (blends.Contains(n.Sector) ? blends[n.Sector] : byArea)
                    .Where(s => s.Share > 0)
                    .Select(share => (n.Sector, n.Region, Share: share))
            )
            .ToList();
        static IProxy Choice(ProxyShare share, int round) =>
            round < share.Choices.Count ? share.Choices[round] : AreaProxy.Instance;

        var made = new Dictionary<(IProxy, Region), Footprint?>();
        var portions = wants
            .Select(w => (w.Sector, w.Region.Id))
            .Distinct()
            .ToDictionary(key => key, _ => new List<Portion>());
        for (int round = 0; wants.Count > 0; round++)
        {
            foreach (var users in wants.GroupBy(w => Choice(w.Share, round)))
            {
                var regions = users
                    .Select(w => w.Region)
                    .Distinct()
                    .Where(r => !made.ContainsKey((users.Key, r)))
                    .ToList();
                foreach (
                    var (region, footprint) in regions.Zip(
                        regions.Count == 0 ? [] : users.Key.Spread(regions, grid, parallel, problems)
                    )
                )
                    made[(users.Key, region)] = footprint;
            }
            foreach (var (sector, region, share) in wants)
            {
                var proxy = Choice(share, round);
                if (made[(proxy, region)] is { } footprint)
                    portions[(sector, region.Id)].Add(new Portion(footprint, share.Share, proxy.Label, round > 0));
                else
                    problems.Warn(
                        share.Origin,
                        $"The proxy {proxy.Label} adds up to zero in {region}, which falls back to {Choice(share, round + 1).Label}."
                    );
            }
            wants.RemoveAll(w => made[(Choice(w.Share, round), w.Region)] is not null);
        }
        return portions;
    }
}
