using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Space.Projections;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Shapes;

/// <summary>
/// Turns projected shapes into longitude and latitude. An edge that is straight on the map is curved there, so it is
/// halved until it strays less than a metre. Halving is the same from either end, so neighbours keep a common border.
/// </summary>
/// <param name="projection">Of the file.</param>
/// <param name="systemName">For messages.</param>
internal sealed class Reprojection(FileProjection projection, string systemName)
{
    private const double ToleranceMetres = 1;
    private const double MetresPerDegree = Sphere.EarthRadius * Sphere.Radian;

    /// <summary>In degrees. A longer edge may bend both ways and be true in its middle.</summary>
    private const double LongestEdge = 1;

    /// <summary>A latitude beyond this is the pole itself.</summary>
    private const double AllButPole = 90 - 1e-9;

    private static readonly GeometryFactory Factory = GeometryFactory.Default;

    private readonly VertexCount _vertices = new();

    public Geometry Apply(Geometry shape, Origin origin) =>
        shape switch
        {
            { IsEmpty: true } => shape,
            Point point => Factory.CreatePoint(Locate(point.Coordinate, origin).OnGlobe),
            LineString line => Factory.CreateLineString(Trace(line, origin)),
            Polygon polygon => ApplyToPolygon(polygon, origin),
            _ => ApplyToParts((GeometryCollection)shape, origin),
        };

    /// <summary>A pole has every longitude, and an edge reaches it along that of its other end.</summary>
    private static Vertex AsReachedFrom(Vertex end, Vertex otherEnd)
    {
        double lat = end.OnGlobe.Y;
        return Math.Abs(lat) == 90 ? end with { OnGlobe = new Coordinate(otherEnd.OnGlobe.X, lat) } : end;
    }

    /// <summary>Whether the straight line from a to b in longitude and latitude can stand for the curve.</summary>
    private static bool IsStraightEnough(Coordinate a, Coordinate middle, Coordinate b)
    {
        double eastToA = Math.IEEERemainder(a.X - middle.X, 360);
        double eastToB = Math.IEEERemainder(b.X - middle.X, 360);
        if (Math.Abs(eastToA) + Math.Abs(eastToB) > LongestEdge || Math.Abs(a.Y - b.Y) > LongestEdge)
            return false;

        double strayEast = (eastToA + eastToB) / 2 * Math.Cos(middle.Y * Sphere.Radian);
        double strayNorth = ((a.Y + b.Y) / 2) - middle.Y;
        return double.Hypot(strayEast, strayNorth) * MetresPerDegree <= ToleranceMetres;
    }

    private Geometry ApplyToParts(GeometryCollection parts, Origin origin) =>
        Factory.BuildGeometry([.. parts.Geometries.Select(part => Apply(part, origin))]);

    private Polygon ApplyToPolygon(Polygon polygon, Origin origin)
    {
        LinearRing TraceRing(LinearRing ring) => LinearRings.Through(Trace(ring, origin));

        var shell = TraceRing(polygon.Shell);
        var holes = polygon.Holes.Where(hole => !hole.IsEmpty).Select(TraceRing);
        return Factory.CreatePolygon(shell, [.. holes]);
    }

    private Coordinate[] Trace(LineString line, Origin origin)
    {
        var vertices = Array.ConvertAll(line.Coordinates, point => Locate(point, origin));
        var trace = new List<Coordinate>(vertices.Length);
        for (int i = 1; i < vertices.Length; i++)
            TraceEdge(vertices[i - 1], vertices[i], trace, origin);

        return [.. trace];
    }

    private void TraceEdge(Vertex from, Vertex to, List<Coordinate> trace, Origin origin)
    {
        var a = AsReachedFrom(from, to);
        var b = AsReachedFrom(to, from);

        double metres = a.OnMap.Distance(b.OnMap) * projection.MetresPerUnit;
        if (metres > ToleranceMetres)
        {
            var middle = Locate(new Coordinate((a.OnMap.X + b.OnMap.X) / 2, (a.OnMap.Y + b.OnMap.Y) / 2), origin);
            if (!IsStraightEnough(a.OnGlobe, middle.OnGlobe, b.OnGlobe))
            {
                TraceEdge(a, middle, trace, origin);
                TraceEdge(middle, b, trace, origin);
                return;
            }
        }

        if (trace.Count == 0 || !trace[^1].Equals2D(a.OnGlobe))
            trace.Add(a.OnGlobe);
        trace.Add(b.OnGlobe);

        _vertices.Add(1);
        if (_vertices.IsOverLimit)
            throw VertexCount.TooMany(origin);
    }

    private Vertex Locate(Coordinate onMap, Origin origin)
    {
        var (lon, lat) = projection.Inverse(onMap.X, onMap.Y);
        if (!double.IsFinite(lon + lat))
            throw OffTheMap(onMap, origin);

        if (Math.Abs(lat) > AllButPole)
            lat = Math.CopySign(90, lat);

        return new Vertex(onMap, new Coordinate(Math.IEEERemainder(lon, 360), lat));
    }

    private InputException OffTheMap(Coordinate point, Origin origin) =>
        new(
            origin,
            $"x = {Wording.Number(point.X, 9)}, y = {Wording.Number(point.Y, 9)} is off the map in {systemName}. "
                + "Either the axes are swapped (easting must come first), or the system is another; "
                + "give it with the key \"crs\"."
        );

    private readonly record struct Vertex(Coordinate OnMap, Coordinate OnGlobe);
}
