using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions among the points that it holds, by their weights.</summary>
internal sealed class PointProxy(string label, IReadOnlyList<WeightedPoint> points, RegionMap map, Origin origin)
    : IProxy
{
    public string Label => label;

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var weighty = points.Where(point => point.Weight > 0).ToList();
        var holders = parallel.Map(weighty, point => map.Holding(point.Position));

        var strays = weighty.Where((_, i) => holders[i].Count == 0).ToList();
        if (strays.Count > 0)
            problems.Warn(WarningCode.ProxyOutsideRegions, origin, InNoRegion(strays, weighty));

        var held = weighty
            .SelectMany((point, i) => holders[i].Select(region => (region, point)))
            .ToLookup(pair => pair.region, pair => pair.point);
        return parallel.Map(regions, region => FootprintOf(held[region], grid));
    }

    private static Footprint? FootprintOf(IEnumerable<WeightedPoint> points, Grid grid)
    {
        List<CellWeight> inside = [];
        List<double> outside = [];
        foreach (var (position, weight) in points)
        {
            if (grid.CellOf(position) is { } cell)
                inside.Add(new CellWeight(cell.Column, cell.Row, weight));
            else
                outside.Add(weight);
        }

        // Both sums are of sorted terms, so the order of the file changes no bit.
        var builder = new FootprintBuilder();
        foreach (var cell in CellWeight.Summed(inside))
            builder.Add(cell.Row, cell.Column, length: 1, cell.Weight);
        return builder.Build(outside.Order().Sum());
    }

    private string InNoRegion(List<WeightedPoint> strays, List<WeightedPoint> all)
    {
        double share = strays.Sum(point => point.Weight) / all.Sum(point => point.Weight);
        var example = strays.Min(point => point.Position);
        return $"{strays.Count:N0} of {all.Count:N0} points in {label}, "
            + $"with {Wording.Number(100 * share, 2)}% of the weight, "
            + $"lie in no region and attract no emissions (one is at {example}). The totals are not affected.";
    }
}
