using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>Projections whose parameters come from a model's file, and so may make no map.</summary>
internal static class ModelProjection
{
    public static Projection Lambert(
        double parallel1,
        double parallel2,
        double meridian,
        LonLat centre,
        Origin origin
    ) => Checked(ProjectionKind.Lambert, parallel1, parallel2, meridian, centre, origin);

    public static Projection Polar(double parallel, double meridian, LonLat centre, Origin origin) =>
        Checked(ProjectionKind.Polar, parallel, parallel, meridian, centre, origin);

    public static Projection Mercator(double parallel, double meridian, LonLat centre, Origin origin) =>
        Checked(ProjectionKind.Mercator, parallel, parallel, meridian, centre, origin);

    private static Projection Checked(
        ProjectionKind kind,
        double parallel1,
        double parallel2,
        double meridian,
        LonLat centre,
        Origin origin
    )
    {
        if (MakeNoMap(kind, parallel1, parallel2))
        {
            throw new InputException(
                origin,
                $"The latitudes of true scale, {Wording.Number(parallel1)} and {Wording.Number(parallel2)}, "
                    + $"make no {kind} projection. Check them; a grid on the equator is usually Mercator."
            );
        }

        var projection = new Projection(kind, parallel1, parallel2, meridian, centre);
        bool isAtInfinity =
            kind == ProjectionKind.Mercator ? Math.Abs(centre.Lat) == 90 : centre.Lat == -projection.Pole;
        if (!centre.IsOnEarth || isAtInfinity || !(Math.Abs(meridian) <= 360))
        {
            throw new InputException(
                origin,
                $"The projection's centre ({centre}) or its central meridian ({Wording.Number(meridian)}) "
                    + "is not on the map. Check that longitude and latitude are not swapped."
            );
        }
        return projection;
    }

    private static bool MakeNoMap(ProjectionKind kind, double parallel1, double parallel2)
    {
        double highest = Math.Max(Math.Abs(parallel1), Math.Abs(parallel2));
        bool mirrorEachOther = Math.Abs(parallel1 + parallel2) < 0.01;
        return kind switch
        {
            ProjectionKind.Polar => highest is 0 or > 90,
            ProjectionKind.Lambert => highest >= 90 || mirrorEachOther,
            _ => highest >= 90,
        };
    }
}
