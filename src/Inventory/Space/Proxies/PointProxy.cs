using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions among the points that it holds, by their weights.</summary>
internal sealed class PointProxy(
    string label,
    IReadOnlyList<(LonLat Position, double Weight)> points,
    RegionMap map,
    Origin origin
) : IProxy
{
    public string Label => label;

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var weighty = points.Where(p => p.Weight > 0).ToList();
        var holders = parallel.Map(weighty, p => map.Holding(p.Position));
        var strays = weighty.Where((_, i) => holders[i].Count == 0).ToList();
        if (strays.Count > 0)
        {
            double share = strays.Sum(p => p.Weight) / weighty.Sum(p => p.Weight);
            problems.Warn(
                origin,
                $"{strays.Count:N0} of {weighty.Count:N0} points in {label}, with {Wording.Number(100 * share, 2)}% of the weight, lie in no region and attract no emissions (one is at {strays.Min(p => p.Position)}). The totals are not affected."
            );
        }

        var held = weighty
            .SelectMany((point, i) => holders[i].Select(region => (region, point)))
            .ToLookup(h => h.region, h => h.point);
        return parallel.Map(regions, region => Gather(held[region], grid));
    }

    private static Footprint? Gather(IEnumerable<(LonLat Position, double Weight)> points, Grid grid)
    {
        List<(int, int, double)> cells = [];
        List<double> outside = [];
        foreach (var (position, weight) in points)
        {
            if (grid.CellOf(position) is var (column, row))
                cells.Add((row, column, weight));
            else
                outside.Add(weight);
        }
        var builder = new FootprintBuilder();
        foreach (var (row, column, weight) in FootprintBuilder.Summed(cells))
            builder.Add(row, column, 1, weight);
        return builder.Build(outside.Order().Sum());
    }
}
