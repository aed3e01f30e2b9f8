using Inventory.Diagnostics;
using Inventory.Formats.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Shapes;

/// <summary>
/// Brings the shape of a feature within ±180°: unwraps it, cuts it at each seam between <see cref="Turns"/>, and shifts
/// the pieces back.
/// </summary>
/// <param name="feature">For messages.</param>
/// <param name="dense">Every edge is known to be short, as after reprojection.</param>
/// <param name="problems">For warnings.</param>
internal sealed class Antimeridian(Feature feature, bool dense, ProblemList problems)
{
    private const double BeyondPole = 91;

    private static readonly GeometryFactory Factory = GeometryFactory.Default;

    private readonly Unwrapping _unwrapping = new(feature.Origin, dense, problems);

    public Geometry Cut(Geometry shape) =>
        shape switch
        {
            { IsEmpty: true } => shape,
            Point point => Wrapped(point),
            MultiPoint points => Factory.CreateMultiPoint([.. points.Geometries.Select(Cut).Cast<Point>()]),
            ILineal => CutLines(shape),
            IPolygonal => CutPolygons(shape),
            _ => Factory.CreateGeometryCollection([.. ((GeometryCollection)shape).Geometries.Select(Cut)]),
        };

    private static Point Wrapped(Point point)
    {
        int turn = Math.Abs(point.X) <= 180 + Georeferencing.Slack ? 0 : Turns.EastOf(point.X);
        return Factory.CreatePoint(Turns.Shifted(Turns.Snapped(point.Coordinate), -turn));
    }

    private MultiLineString CutLines(Geometry lines)
    {
        var pieces = new List<LineString>();
        for (int i = 0; i < lines.NumGeometries; i++)
            pieces.AddRange(PiecesOf(_unwrapping.Line(lines.GetGeometryN(i).Coordinates)));

        return Factory.CreateMultiLineString([.. pieces]);
    }

    /// <summary>One for each stay of the line in a turn.</summary>
    private static IEnumerable<LineString> PiecesOf(Coordinate[] line)
    {
        var piece = new List<Coordinate>();
        int pieceTurn = 0;
        for (int i = 1; i < line.Length; i++)
        {
            var from = line[i - 1];
            while (!from.Equals2D(line[i]))
            {
                var to = UpToSeam(from, line[i]);
                int turn = Turns.EastOf((from.X + to.X) / 2);
                if (turn != pieceTurn && piece.Count > 0)
                {
                    yield return Factory.CreateLineString([.. piece]);
                    piece.Clear();
                }

                if (piece.Count == 0)
                    piece.Add(Turns.Shifted(from, -turn));
                piece.Add(Turns.Shifted(to, -turn));

                pieceTurn = turn;
                from = to;
            }
        }

        if (piece.Count > 0)
            yield return Factory.CreateLineString([.. piece]);
    }

    /// <summary>Where an edge first crosses a seam, or else its end.</summary>
    private static Coordinate UpToSeam(Coordinate from, Coordinate to)
    {
        double seam = to.X > from.X ? Turns.EastSeam(Turns.EastOf(from.X)) : Turns.WestSeam(Turns.WestOf(from.X));
        bool crosses = Math.Abs(seam - from.X) < Math.Abs(to.X - from.X);
        return crosses ? new Coordinate(seam, from.Y + ((to.Y - from.Y) * (seam - from.X) / (to.X - from.X))) : to;
    }

    private MultiPolygon CutPolygons(Geometry shape)
    {
        Polygon[] polygons = [.. Outline.Polygons(shape).Select(Unwrapped)];
        var bounds = BoundsOfRings(polygons);
        int turn = Turns.EastOf(bounds.MinX);
        if (bounds.MaxX <= Turns.EastSeam(turn))
            return Turns.Shifted(Factory.CreateMultiPolygon(polygons), -turn);

        return Union(polygons.Select(CutPolygon));
    }

    private Polygon Unwrapped(Polygon polygon)
    {
        var shell = _unwrapping.Ring(polygon.Shell.Coordinates);
        var holes = Array.ConvertAll(polygon.Holes, hole => _unwrapping.Ring(hole.Coordinates));
        return Factory.CreatePolygon(shell, holes);
    }

    /// <summary>Rings are unwrapped one by one, so a hole may lie in another turn than its shell.</summary>
    private static Envelope BoundsOfRings(Polygon[] polygons)
    {
        var bounds = new Envelope();
        foreach (var ring in polygons.SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell)))
            bounds.ExpandToInclude(ring.EnvelopeInternal);

        return bounds;
    }

    private MultiPolygon CutPolygon(Polygon polygon)
    {
        var shell = Enclosed(polygon.Shell);
        if (polygon.Holes.Length == 0)
            return shell;

        var holes = Union(polygon.Holes.Select(Enclosed));
        return Outline.Polygonal(OverlayNGRobust.Overlay(shell, holes, SpatialFunction.Difference));
    }

    /// <summary>What a ring encloses, with a slice from each turn that it reaches into.</summary>
    private MultiPolygon Enclosed(LinearRing ring)
    {
        var repairs = new List<Problem>();
        var shape = Repair.Valid(feature with { Geometry = Factory.CreatePolygon(ring) }, "this feature", repairs);
        problems.AddRange(repairs);

        int first = Turns.EastOf(ring.EnvelopeInternal.MinX);
        int last = Turns.WestOf(ring.EnvelopeInternal.MaxX);
        if (last <= first)
            return Turns.Shifted(shape, -first);

        return Union(Enumerable.Range(first, last - first + 1).Select(turn => Slice(shape, turn)));
    }

    private static MultiPolygon Slice(Geometry shape, int turn)
    {
        var wholeTurn = new Envelope(Turns.WestSeam(turn), Turns.EastSeam(turn), -BeyondPole, BeyondPole);
        var slice = OverlayNGRobust.Overlay(shape, Factory.ToGeometry(wholeTurn), SpatialFunction.Intersection);
        return Turns.Shifted(slice, -turn);
    }

    private static MultiPolygon Union(IEnumerable<Geometry> parts)
    {
        Geometry all = Factory.CreateGeometryCollection([.. parts.SelectMany(Outline.Polygons)]);
        return Outline.Polygonal(OverlayNGRobust.Union(all));
    }
}
