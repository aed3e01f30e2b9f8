using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions by the length of lines, or the area of polygons, within it.</summary>
/// <param name="label">What messages call it.</param>
/// <param name="shapes">All lines or all polygons.</param>
/// <param name="density">Whether a weight is per length or area. If not, it is the amount of the whole shape.</param>
/// <param name="map">All regions.</param>
/// <param name="spec">Its file.</param>
internal sealed class ShapeProxy(
    string label,
    IReadOnlyList<WeightedShape> shapes,
    bool density,
    RegionMap map,
    TableSpec spec
) : IProxy
{
    public string Label => label;

    public Origin File => new(spec.File);

    public IEnumerable<RowId> Rows => shapes.Select(shape => shape.Row);

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var served = new RegionMap(regions);
        var areas = new CellAreas(grid);
        var near = Densities(grid)
            .SelectMany(shape => served.Near(shape.Geometry.EnvelopeInternal).Select(region => (region, shape)))
            .ToLookup(pair => pair.region, pair => pair.shape);
        return parallel.Map(regions, region =>
            FootprintOf(region, near[region], grid, areas, parallel.CancellationToken)
        );
    }

    public void Claim(IReadOnlyList<Region> regions, ParallelOptions parallel, ProblemList problems) =>
        new ShapeClaims(label, shapes, map, spec.Origin).Claim(regions, problems, parallel.CancellationToken);

    /// <summary>The shapes that attract anything, each with its weight per m or m².</summary>
    private IEnumerable<WeightedShape> Densities(Grid grid)
    {
        foreach (var shape in shapes.Where(shape => shape.Weight > 0 && !shape.Geometry.IsEmpty))
        {
            var perSize = density ? shape : shape with { Weight = shape.Weight / SizeOf(shape.Geometry, grid) };
            if (double.IsFinite(perSize.Weight))
                yield return perSize;
        }
    }

    private static Footprint? FootprintOf(
        Region region,
        IEnumerable<WeightedShape> near,
        Grid grid,
        CellAreas areas,
        CancellationToken cancellation
    )
    {
        var sums = new CellSums(grid);
        var prepared = PreparedGeometryFactory.Prepare(region.Geometry);
        foreach (var (shape, weight) in near)
        {
            if (!prepared.Intersects(shape))
                continue;

            cancellation.ThrowIfCancellationRequested();
            var within = prepared.ContainsProperly(shape)
                ? shape
                : OverlayNGRobust.Overlay(shape, region.Geometry, SpatialFunction.Intersection);
            if (shape.Dimension == Dimension.Surface)
                AddAreas(within, weight, areas, sums);
            else
                AddLengths(within, weight, grid, sums);
        }
        return sums.ToFootprint();
    }

    private static void AddAreas(Geometry polygons, double weight, CellAreas areas, CellSums sums)
    {
        var (strips, outside) = areas.Of(Outline.Of(polygons));
        sums.AddOutside(weight * outside);
        foreach (var strip in strips)
        {
            for (int i = 0; i < strip.Length; i++)
                sums.Add(strip.Column + i, strip.Row, weight * strip.Area);
        }
    }

    private static void AddLengths(Geometry lines, double weight, Grid grid, CellSums sums)
    {
        foreach (var piece in PiecesOf(lines, grid))
            sums.Add(piece.Column, piece.Row, weight * piece.Metres);
    }

    /// <summary>In m² or m.</summary>
    private static double SizeOf(Geometry shape, Grid grid) =>
        shape.Dimension == Dimension.Surface
            ? Sphere.SquareMetres(Outline.Of(shape).Area, grid.Radius)
            : PiecesOf(shape, grid).Sum(piece => piece.Metres);

    private static IEnumerable<LinePiece> PiecesOf(Geometry lines, Grid grid) =>
        LineStringExtracter.GetLines(lines).SelectMany(line => CellLengths.Of(line.Coordinates, grid));
}
