using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions among the points that it holds, by their weights.</summary>
internal sealed class PointProxy(string label, IReadOnlyList<WeightedPoint> points, RegionMap map, TableSpec spec)
    : IProxy
{
    /// <summary>The regions that hold each point.</summary>
    private List<Region>[]? _holders;

    public string Label => label;

    public Origin File => new(spec.File);

    public IEnumerable<RowId> Rows => points.Select(point => point.Row);

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var holders = Holders(parallel);
        var held = points
            .SelectMany((point, i) => holders[i].Select(region => (region, point)))
            .Where(pair => pair.point.Weight > 0)
            .ToLookup(pair => pair.region, pair => pair.point);
        return parallel.Map(regions, region => FootprintOf(held[region], grid));
    }

    public void Claim(IReadOnlyList<Region> regions, ParallelOptions parallel, ProblemList problems)
    {
        var holders = Holders(parallel);
        var served = regions.ToHashSet();
        var used = points.Where((point, i) => !point.IsBlank && holders[i].Exists(served.Contains));
        used.Select(point => point.Row).Claim(RowUse.Used);

        var strays = points.Where((point, i) => point.Weight > 0 && holders[i].Count == 0).ToList();
        if (strays.Count == 0)
            return;

        strays.Select(point => point.Row).Claim(RowUse.Named);
        var weighty = points.Where(point => point.Weight > 0).ToList();
        problems.Warn(WarningCode.ProxyOutsideRegions, spec.Origin, InNoRegion(strays, weighty));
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

    private List<Region>[] Holders(ParallelOptions parallel) =>
        _holders ??= parallel.Map(points, point => map.Holding(point.Position));

    private string InNoRegion(List<WeightedPoint> strays, List<WeightedPoint> all)
    {
        double share = strays.Sum(point => point.Weight) / all.Sum(point => point.Weight);
        var example = strays.Min(point => point.Position);
        return $"{strays.Count:N0} of {all.Count:N0} points in {label}, "
            + $"with {Wording.Number(100 * share, 2)}% of the weight, "
            + $"lie in no region and attract no emissions (one is at {example}). The totals are not affected.";
    }
}
