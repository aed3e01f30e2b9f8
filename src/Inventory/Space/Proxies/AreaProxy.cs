using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions evenly over its true area.</summary>
internal sealed class AreaProxy : IProxy
{
    public static AreaProxy Instance { get; } = new();

    public string Label => "area";

    public static Footprint Of(Region region, Grid grid) => Of(region, grid, new CellAreas(grid));

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var areas = new CellAreas(grid);
        return parallel.Map(regions, region => Of(region, grid, areas));
    }

    private static Footprint Of(Region region, Grid grid, CellAreas areas)
    {
        var (runs, outside) = areas.Of(region.Outline);
        var builder = new FootprintBuilder();
        foreach (var run in runs)
            builder.Add(run.Row, run.Column, run.Length, run.Area);

        // A region too small for the coverage to see is a point.
        var corner = region.Geometry.Coordinate;
        return builder.Build(outside) ?? Footprint.At(grid.CellOf(new(corner.X, corner.Y)));
    }
}
