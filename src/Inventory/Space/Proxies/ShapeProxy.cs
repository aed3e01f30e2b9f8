using Inventory.Diagnostics;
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
internal sealed class ShapeProxy(string label, IReadOnlyList<(Geometry Shape, double Weight)> shapes, bool density)
    : IProxy
{
    public string Label => label;

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var (map, areas) = (new RegionMap(regions), new CellAreas(grid));
        var near = shapes
            .Where(s => s.Weight > 0 && !s.Shape.IsEmpty)
            .Select(s => density ? s : s with { Weight = s.Weight / SizeOf(s.Shape, grid) })
            .Where(s => double.IsFinite(s.Weight))
            .SelectMany(shape => map.Near(shape.Shape.EnvelopeInternal).Select(region => (region, shape)))
            .ToLookup(p => p.region, p => p.shape);
        return parallel.Map(regions, region =>
        {
            var (sums, prepared) = (new CellSums(grid), PreparedGeometryFactory.Prepare(region.Geometry));
            foreach (var (shape, weight) in near[region].Where(s => prepared.Intersects(s.Shape)))
            {
                parallel.CancellationToken.ThrowIfCancellationRequested();
                var part = prepared.ContainsProperly(shape)
                    ? shape
                    : OverlayNGRobust.Overlay(shape, region.Geometry, SpatialFunction.Intersection);
                if (shape.Dimension == Dimension.Surface)
                    AddAreas(part, weight, areas, sums);
                else
                    Pieces(part, grid).ForEach(piece => sums.Add(piece.Column, piece.Row, weight * piece.Metres));
            }
            return sums.ToFootprint();
        });
    }

    private static List<(int Column, int Row, double Metres)> Pieces(Geometry lines, Grid grid) =>
        [.. LineStringExtracter.GetLines(lines).SelectMany(line => CellLengths.Of(line.Coordinates, grid))];

    private static double SizeOf(Geometry shape, Grid grid) =>
        shape.Dimension == Dimension.Surface
            ? Sphere.SquareMetres(Outline.Of(shape).Area, grid.Radius)
            : Pieces(shape, grid).Sum(piece => piece.Metres);

    private static void AddAreas(Geometry polygons, double weight, CellAreas areas, CellSums sums)
    {
        var (runs, outside) = areas.Of(Outline.Of(polygons));
        sums.AddOutside(weight * outside);
        foreach (var run in runs)
        {
            for (int i = 0; i < run.Length; i++)
                sums.Add(run.Column + i, run.Row, weight * run.Area);
        }
    }
}
