using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions evenly over its true area.</summary>
internal sealed class AreaProxy : IProxy
{
    public static AreaProxy Instance { get; } = new();

    public string Label => "area";

    public Origin File => default;

    public IEnumerable<RowId> Rows => [];

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var areas = new CellAreas(grid);
        return parallel.Map(regions, region => FootprintOf(region, grid, areas));
    }

    /// <summary>It has no rows.</summary>
    public void Claim(IReadOnlyList<Region> regions, ParallelOptions parallel, ProblemList problems) { }

    private static Footprint FootprintOf(Region region, Grid grid, CellAreas areas)
    {
        var (strips, outside) = areas.Of(region.Outline);
        var builder = new FootprintBuilder();
        foreach (var strip in strips)
            builder.Add(strip.Row, strip.Column, strip.Length, strip.Area);

        // A region too small for the coverage to see is a point.
        var corner = region.Geometry.Coordinate;
        return builder.Build(outside) ?? Footprint.At(grid.CellOf(new LonLat(corner.X, corner.Y)));
    }
}
