using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>Projections whose parameters come from a model's file, and so may make no map.</summary>
internal static class ModelProjection
{
    public static GridProjection Lambert(
        double parallel1,
        double parallel2,
        double meridian,
        LonLat centre,
        Origin origin
    ) => Checked(GridProjectionKind.Lambert, parallel1, parallel2, meridian, centre, origin);

    public static GridProjection Polar(double parallel, double meridian, LonLat centre, Origin origin) =>
        Checked(GridProjectionKind.Polar, parallel, parallel, meridian, centre, origin);

    public static GridProjection Mercator(double parallel, double meridian, LonLat centre, Origin origin) =>
        Checked(GridProjectionKind.Mercator, parallel, parallel, meridian, centre, origin);

    private static GridProjection Checked(
        GridProjectionKind kind,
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

        var projection = new GridProjection(kind, parallel1, parallel2, meridian, centre);
        bool isAtInfinity =
            kind == GridProjectionKind.Mercator ? Math.Abs(centre.Lat) == 90 : centre.Lat == -projection.Pole;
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

    private static bool MakeNoMap(GridProjectionKind kind, double parallel1, double parallel2)
    {
        double highest = Math.Max(Math.Abs(parallel1), Math.Abs(parallel2));
        bool mirrorEachOther = Math.Abs(parallel1 + parallel2) < 0.01;
        return kind switch
        {
            GridProjectionKind.Polar => highest is 0 or > 90,
            GridProjectionKind.Lambert => highest >= 90 || mirrorEachOther,
            _ => highest >= 90,
        };
    }
}
