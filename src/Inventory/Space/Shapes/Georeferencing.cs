using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Space.Projections;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Shapes;

/// <summary>Brings features from a file's coordinates to longitude and latitude, and refuses coordinates that cannot be what the file says.</summary>
internal static class Georeferencing
{
    /// <summary>How far rounding in other programs puts a coordinate beyond its limit, in degrees.</summary>
    public const double Slack = 1e-6;

    public static List<Feature> OnGlobe(
        List<Feature> features,
        CoordinateSystem? system,
        string file,
        ProblemList problems
    )
    {
        var bounds = new Envelope();
        foreach (var feature in features)
        {
            if (feature.Geometry is { } shape)
                bounds.ExpandToInclude(shape.EnvelopeInternal);
        }
        if (bounds.IsNull)
            return features;
        if (Fault(bounds, system) is { } fault)
        {
            static string Span(double min, double max) => $"from {Wording.Number(min, 8)} to {Wording.Number(max, 8)}";
            throw new InputException(
                new Origin(file),
                $"x runs {Span(bounds.MinX, bounds.MaxX)} and y {Span(bounds.MinY, bounds.MaxY)}. {fault}"
            );
        }

        var reprojection = system is { Projection: not null } ? new Reprojection(system) : null;
        for (int i = 0; i < features.Count; i++)
        {
            if (features[i] is not { Geometry: { IsEmpty: false } shape } feature)
                continue;
            shape = reprojection?.Apply(shape, feature.Origin) ?? shape;
            if (shape.EnvelopeInternal is not { MinX: >= -180, MaxX: <= 180, MinY: >= -90, MaxY: <= 90, Width: <= 180 })
                shape = new Antimeridian(feature, dense: reprojection is not null, problems).Cut(shape);
            if (!ReferenceEquals(shape, feature.Geometry))
                features[i] = feature with { Geometry = shape };
        }
        return features;
    }

    private static string? Fault(Envelope bounds, CoordinateSystem? system)
    {
        double x = Math.Max(-bounds.MinX, bounds.MaxX) - Slack,
            y = Math.Max(-bounds.MinY, bounds.MaxY) - Slack;
        if (system is { Projection: not null })
            return x <= 360 && y <= 90
                ? $"These look like degrees, but the stated system, {system.Name}, is projected. If they are degrees, put crs = \"EPSG:4326\" beside the file's name in the recipe."
                : null;
        if (x <= 540 && y <= 90)
            return null;
        const string Remedy = "Give the system beside the file's name in the recipe, as in crs = \"EPSG:32650\".";
        return x <= 90 && y <= 360
                ? "The axes seem to be swapped: longitude must come first, then latitude. Swap them in a GIS."
            : x <= 540 && y <= 360 ? "A latitude beyond ±90° is no place on earth. Check the shapes in a GIS."
            : system is null ? $"These are projected coordinates, and the file states no coordinate system. {Remedy}"
            : $"These are projected coordinates, but the stated system, {system.Name}, is in degrees. {Remedy}";
    }
}
