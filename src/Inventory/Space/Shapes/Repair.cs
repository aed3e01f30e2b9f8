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
    /// <summary>
    /// The polygons of a feature; empty if it has none. A repair is a warning that calls the feature by its label.
    /// </summary>
    public static Geometry Valid(Feature feature, string label, List<Problem> problems)
    {
        var shape = Outline.Polygonal(feature.Geometry ?? GeometryFactory.Default.CreateMultiPolygon());
        if (new IsValidOp(shape).ValidationError is not { } fault)
            return shape;

        var repaired = GeometryFixer.Fix(shape);
        var place = new LonLat(fault.Coordinate.X, fault.Coordinate.Y);
        string message =
            $"The polygon of {label} is invalid ({fault.Message.ToLowerInvariant()} at {place}) and was repaired, "
            + $"which changed its area from {SquareKilometres(shape)} to {SquareKilometres(repaired)} km². "
            + "Check it in a GIS.";
        problems.Add(WarningCode.RepairedShape.At(feature.Origin, message));
        return repaired;
    }

    private static string SquareKilometres(Geometry shape) =>
        Wording.Number(Sphere.SquareMetres(Math.Abs(Outline.Of(shape).Area)) / 1e6);
}
