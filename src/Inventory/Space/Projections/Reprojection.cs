using Inventory.Diagnostics;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Projections;

/// <summary>
/// Turns projected shapes into longitude and latitude. An edge that is straight on the map is curved there, so it is halved until it strays
/// less than a metre. Halving is the same from either end, so neighbours keep a common border.
/// </summary>
internal sealed class Reprojection(CoordinateSystem system)
{
    private const double ToleranceMetres = 1,
        MetresPerDegree = Sphere.EarthRadius * Sphere.Radian;

    private static readonly GeometryFactory Shapes = GeometryFactory.Default;

    private readonly MapProjection _projection = system.Projection!;
    private long _vertices;

    public Geometry Apply(Geometry shape, Origin origin) =>
        shape switch
        {
            { IsEmpty: true } => shape,
            Point point => Shapes.CreatePoint(Place(point.Coordinate, origin)),
            LineString line => Shapes.CreateLineString(Line(line, origin)),
            Polygon polygon => Shapes.CreatePolygon(
                Repair.Closed(Line(polygon.Shell, origin)),
                [.. polygon.Holes.Where(hole => !hole.IsEmpty).Select(hole => Repair.Closed(Line(hole, origin)))]
            ),
            _ => Shapes.BuildGeometry([.. ((GeometryCollection)shape).Geometries.Select(part => Apply(part, origin))]),
        };

    private Coordinate[] Line(LineString line, Origin origin)
    {
        var map = line.Coordinates;
        var places = Array.ConvertAll(map, point => Place(point, origin));
        var result = new List<Coordinate>(map.Length);
        for (int i = 1; i < map.Length; i++)
            Edge(map[i - 1], map[i], places[i - 1], places[i], result, origin);
        return [.. result];
    }

    private void Edge(
        Coordinate mapA,
        Coordinate mapB,
        Coordinate a,
        Coordinate b,
        List<Coordinate> result,
        Origin origin
    )
    {
        // A pole has every longitude, and an edge reaches it along that of its other end.
        (a, b) = (Math.Abs(a.Y) == 90 ? new(b.X, a.Y) : a, Math.Abs(b.Y) == 90 ? new(a.X, b.Y) : b);
        if (mapA.Distance(mapB) * _projection.MetresPerUnit > ToleranceMetres)
        {
            var mapMiddle = new Coordinate((mapA.X + mapB.X) / 2, (mapA.Y + mapB.Y) / 2);
            var middle = Place(mapMiddle, origin);
            double toA = Math.IEEERemainder(a.X - middle.X, 360),
                toB = Math.IEEERemainder(b.X - middle.X, 360);
            double stray =
                double.Hypot((toA + toB) / 2 * Math.Cos(middle.Y * Sphere.Radian), ((a.Y + b.Y) / 2) - middle.Y)
                * MetresPerDegree;

            // A long edge may bend both ways and be true in its middle.
            if (stray > ToleranceMetres || Math.Abs(toA) + Math.Abs(toB) > 1 || Math.Abs(a.Y - b.Y) > 1)
            {
                Edge(mapA, mapMiddle, a, middle, result, origin);
                Edge(mapMiddle, mapB, middle, b, result, origin);
                return;
            }
        }
        if (result.Count == 0 || !result[^1].Equals2D(a))
            result.Add(a);
        result.Add(b);
        if (++_vertices > Limits.Vertices)
            throw VectorFile.TooManyVertices(origin);
    }

    private Coordinate Place(Coordinate point, Origin origin)
    {
        var (lon, lat) = _projection.Inverse(point.X, point.Y);
        if (!double.IsFinite(lon + lat))
        {
            throw new InputException(
                origin,
                $"x = {Wording.Number(point.X, 9)}, y = {Wording.Number(point.Y, 9)} is off the map in {system.Name}. "
                    + "Either the axes are swapped (easting must come first), or the system is another; give it with the key \"crs\"."
            );
        }
        return new Coordinate(Math.IEEERemainder(lon, 360), Math.Abs(lat) > 90 - 1e-9 ? Math.CopySign(90, lat) : lat);
    }
}
