using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Space.Projections;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Shapes;

/// <summary>
/// Brings features from a file's coordinates to longitude and latitude, and refuses coordinates that cannot be what the
/// file says.
/// </summary>
internal static class Georeferencing
{
    /// <summary>How far rounding in other programs puts a coordinate beyond its limit, in degrees.</summary>
    public const double Slack = 1e-6;

    /// <summary>One turn beyond the antimeridian.</summary>
    private const double FarthestLongitude = 540;

    /// <summary>Changes the list in place, and returns it.</summary>
    public static List<Feature> OnGlobe(
        List<Feature> features,
        CoordinateSystem? system,
        string file,
        ProblemList problems
    )
    {
        var bounds = BoundsOf(features);
        if (bounds.IsNull)
            return features;

        CheckBounds(bounds, system, file);

        var reprojection = system?.Projection is { } projection ? new Reprojection(projection, system.Name) : null;
        for (int i = 0; i < features.Count; i++)
            features[i] = Placed(features[i], reprojection, problems);

        return features;
    }

    private static Feature Placed(Feature feature, Reprojection? reprojection, ProblemList problems)
    {
        if (feature.Geometry is not { IsEmpty: false } written)
            return feature;

        var shape = reprojection?.Apply(written, feature.Origin) ?? written;
        if (!IsClearOfAntimeridian(shape.EnvelopeInternal))
            shape = new Antimeridian(feature, dense: reprojection is not null, problems).Cut(shape);

        return ReferenceEquals(shape, written) ? feature : feature with { Geometry = shape };
    }

    /// <summary>Within the limits of the globe, and too narrow to hold a jump in longitude.</summary>
    private static bool IsClearOfAntimeridian(Envelope bounds) =>
        bounds is { MinX: >= -180, MaxX: <= 180, MinY: >= -90, MaxY: <= 90, Width: <= 180 };

    private static Envelope BoundsOf(List<Feature> features)
    {
        var bounds = new Envelope();
        foreach (var feature in features)
        {
            if (feature.Geometry is { } shape)
                bounds.ExpandToInclude(shape.EnvelopeInternal);
        }
        return bounds;
    }

    private static void CheckBounds(Envelope bounds, CoordinateSystem? system, string file)
    {
        double farthestX = Math.Max(-bounds.MinX, bounds.MaxX) - Slack;
        double farthestY = Math.Max(-bounds.MinY, bounds.MaxY) - Slack;
        string? fault = system is { Projection: not null }
            ? FaultAsProjected(farthestX, farthestY, system)
            : FaultAsDegrees(farthestX, farthestY, system);
        if (fault is null)
            return;

        throw new InputException(
            new Origin(file),
            $"x runs {FromTo(bounds.MinX, bounds.MaxX)} and y {FromTo(bounds.MinY, bounds.MaxY)}. {fault}"
        );
    }

    private static string FromTo(double min, double max) =>
        $"from {Wording.Number(min, 8)} to {Wording.Number(max, 8)}";

    private static string? FaultAsProjected(double farthestX, double farthestY, CoordinateSystem system)
    {
        bool looksLikeDegrees = farthestX <= 360 && farthestY <= 90;
        if (!looksLikeDegrees)
            return null;

        return $"These look like degrees, but the stated system, {system.Name}, is projected. "
            + "If they are degrees, put crs = \"EPSG:4326\" beside the file's name in the recipe.";
    }

    private static string? FaultAsDegrees(double farthestX, double farthestY, CoordinateSystem? system)
    {
        if (farthestX <= FarthestLongitude && farthestY <= 90)
            return null;

        if (farthestX <= 90 && farthestY <= 360)
            return "The axes seem to be swapped: longitude must come first, then latitude. Swap them in a GIS.";

        if (farthestX <= FarthestLongitude && farthestY <= 360)
            return "A latitude beyond ±90° is no place on earth. Check the shapes in a GIS.";

        const string Remedy = "Give the system beside the file's name in the recipe, as in crs = \"EPSG:32650\".";
        return system is null
            ? $"These are projected coordinates, and the file states no coordinate system. {Remedy}"
            : $"These are projected coordinates, but the stated system, {system.Name}, is in degrees. {Remedy}";
    }
}
