using NetTopologySuite.Geometries;

namespace Inventory.Formats.Features;

internal static class LinearRings
{
    /// <summary>
    /// A ring through the points, whether or not the last repeats the first. One without area is kept, so that the
    /// check of its polygon can report it.
    /// </summary>
    public static LinearRing Through(Coordinate[] points) => GeometryFactory.Default.CreateLinearRing(Closed(points));

    private static Coordinate[] Closed(Coordinate[] points)
    {
        var first = points[0];
        if (points.Length < 3)
            return [.. points, first.Copy(), first.Copy()];

        return first.Equals2D(points[^1]) ? points : [.. points, first.Copy()];
    }
}
