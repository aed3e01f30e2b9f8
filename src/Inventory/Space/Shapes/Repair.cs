using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Valid;

namespace Inventory.Space.Shapes;

/// <summary>Makes polygons valid, and never silently.</summary>
internal static class Repair
{
    /// <summary>The polygons of a feature; empty if it has none. A repair is a warning that calls the feature by its label.</summary>
    public static Geometry Valid(Feature feature, string label, List<Problem> problems)
    {
        Geometry shape = GeometryFactory.Default.CreateMultiPolygon([
            .. feature.Geometry is null ? [] : Outline.Polygons(feature.Geometry),
        ]);
        if (new IsValidOp(shape).ValidationError is not { } fault)
            return shape;
        var repaired = GeometryFixer.Fix(shape);
        static string Area(Geometry g) => Wording.Number(Sphere.SquareMetres(Math.Abs(Outline.Of(g).Area)) / 1e6);
        problems.Add(
            new Problem(
                Severity.Warning,
                feature.Origin,
                $"The polygon of {label} is invalid ({fault.Message.ToLowerInvariant()} at {new LonLat(fault.Coordinate.X, fault.Coordinate.Y)}) and was repaired, which changed its area from {Area(shape)} to {Area(repaired)} km². Check it in a GIS."
            )
        );
        return repaired;
    }

    /// <summary>A ring through the points, whether or not the last repeats the first. One without area is left for <see cref="Valid"/> to report.</summary>
    public static LinearRing Closed(Coordinate[] points) =>
        GeometryFactory.Default.CreateLinearRing(
            points.Length < 3 ? [.. points, points[0].Copy(), points[0].Copy()]
            : points[0].Equals2D(points[^1]) ? points
            : [.. points, points[0].Copy()]
        );
}
