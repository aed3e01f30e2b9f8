using Inventory.Space.Grids;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Shapes;

/// <summary>
/// Longitudes that run on round the earth. Turn 0 is from -180° to 180°, turn 1 from there to 540°, and so on. Two
/// turns meet at a seam.
/// </summary>
internal static class Turns
{
    /// <summary>A seam counts to the turn east of it.</summary>
    public static int EastOf(double lon) => (int)Math.Floor((lon + 180) / 360);

    /// <summary>A seam counts to the turn west of it.</summary>
    public static int WestOf(double lon) => -EastOf(-lon);

    public static double WestSeam(int turn) => (360 * turn) - 180;

    public static double EastSeam(int turn) => (360 * turn) + 180;

    /// <summary>The whole turns nearest to a difference in longitude.</summary>
    public static int In(double degrees) => (int)Math.Round(degrees / 360);

    /// <summary>Tidied, so that 250.1 becomes the very number that -109.9 is.</summary>
    public static Coordinate Shifted(Coordinate point, int turns) =>
        turns == 0 ? point : new Coordinate(Axis.Tidy(point.X + (360 * turns)), point.Y);

    /// <summary>The polygons of a shape; whatever else it holds is left out.</summary>
    public static MultiPolygon Shifted(Geometry shape, int turns)
    {
        var factory = GeometryFactory.Default;

        LinearRing ShiftedRing(LinearRing ring) =>
            factory.CreateLinearRing(Array.ConvertAll(ring.Coordinates, point => Shifted(point, turns)));

        Polygon ShiftedPolygon(Polygon polygon) =>
            factory.CreatePolygon(ShiftedRing(polygon.Shell), Array.ConvertAll(polygon.Holes, ShiftedRing));

        return factory.CreateMultiPolygon([.. Outline.Polygons(shape).Select(ShiftedPolygon)]);
    }

    /// <summary>Moved back to the pole or to the multiple of 180° that rounding made it miss.</summary>
    public static Coordinate Snapped(Coordinate point)
    {
        double meridian = 180 * Math.Round(point.X / 180);
        bool isOnMeridian = meridian != 0 && Math.Abs(point.X - meridian) <= Georeferencing.Slack;
        return new Coordinate(isOnMeridian ? meridian : point.X, Math.Clamp(point.Y, -90, 90));
    }
}
