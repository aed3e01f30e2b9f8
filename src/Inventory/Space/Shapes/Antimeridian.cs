using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Space.Grids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Shapes;

/// <summary>Brings the shape of a feature within ±180°: undoes jumps in longitude, closes rings over a pole, and cuts at the antimeridian.</summary>
/// <param name="feature">For messages.</param>
/// <param name="dense">Every edge is known to be short, as after reprojection.</param>
/// <param name="problems">For warnings.</param>
internal sealed class Antimeridian(Feature feature, bool dense, ProblemList problems)
{
    /// <summary>An edge over more degrees than this goes the short way round, and over fewer than the second it does so with a warning.</summary>
    private const double LongestEdge = 270,
        SureJump = 350;

    private static readonly GeometryFactory Shapes = GeometryFactory.Default;

    private bool _warned;

    public Geometry Cut(Geometry shape) =>
        shape switch
        {
            { IsEmpty: true } => shape,
            Point point => Shapes.CreatePoint(
                Shifted(
                    Snapped(point.Coordinate),
                    Math.Abs(point.X) <= 180 + Georeferencing.Slack ? 0 : -TurnOf(point.X)
                )
            ),
            MultiPoint points => Shapes.CreateMultiPoint([.. points.Geometries.Select(Cut).Cast<Point>()]),
            ILineal => Shapes.CreateMultiLineString([
                .. Enumerable
                    .Range(0, shape.NumGeometries)
                    .SelectMany(i => Pieces(Unwrapped(shape.GetGeometryN(i).Coordinates, ring: false))),
            ]),
            IPolygonal => Area([.. Outline.Polygons(shape)]),
            _ => Shapes.CreateGeometryCollection([.. ((GeometryCollection)shape).Geometries.Select(Cut)]),
        };

    /// <summary>0 from -180 up to 180, 1 from there up to 540, and so on.</summary>
    private static int TurnOf(double lon) => (int)Math.Floor((lon + 180) / 360);

    /// <summary>Tidied, so that 250.1 becomes the very number that -109.9 is.</summary>
    private static Coordinate Shifted(Coordinate c, int turns) =>
        turns == 0 ? c : new(Axis.Tidy(c.X + (360 * turns)), c.Y);

    private static MultiPolygon Shifted(Geometry shape, int turns) =>
        Shapes.CreateMultiPolygon([
            .. Outline
                .Polygons(shape)
                .Select(polygon =>
                {
                    LinearRing Ring(LineString ring) =>
                        Shapes.CreateLinearRing(Array.ConvertAll(ring.Coordinates, c => Shifted(c, turns)));
                    return Shapes.CreatePolygon(Ring(polygon.Shell), Array.ConvertAll(polygon.Holes, Ring));
                }),
        ]);

    private static Coordinate Snapped(Coordinate c) =>
        new(
            180 * Math.Round(c.X / 180) is var seam && seam != 0 && Math.Abs(c.X - seam) <= Georeferencing.Slack
                ? seam
                : c.X,
            Math.Clamp(c.Y, -90, 90)
        );

    private static IEnumerable<LineString> Pieces(Coordinate[] line)
    {
        List<Coordinate> piece = [];
        int turn = 0;
        for (int i = 1; i < line.Length; i++)
        {
            for (Coordinate from = line[i - 1], to = line[i], end; !from.Equals2D(to); from = end)
            {
                double seam = to.X > from.X ? 180 + (360 * TurnOf(from.X)) : -180 - (360 * TurnOf(-from.X));
                end =
                    Math.Abs(seam - from.X) < Math.Abs(to.X - from.X)
                        ? new(seam, from.Y + ((to.Y - from.Y) * (seam - from.X) / (to.X - from.X)))
                        : to;
                int here = TurnOf((from.X + end.X) / 2);
                if (here != turn && piece.Count > 0)
                {
                    yield return Shapes.CreateLineString([.. piece]);
                    piece.Clear();
                }
                if (piece.Count == 0)
                    piece.Add(Shifted(from, -(turn = here)));
                piece.Add(Shifted(end, -turn));
            }
        }
        if (piece.Count > 0)
            yield return Shapes.CreateLineString([.. piece]);
    }

    /// <summary>A ring that ends a turn from its start goes round a pole. It is closed from its vertex nearest to that pole, so that the seam crosses nothing.</summary>
    private static Coordinate[] OverPole(Coordinate[] ring)
    {
        double lap = ring[^1].X - ring[0].X;
        if (Math.Abs(lap) < 180)
            return ring;
        double pole = ring.Zip(ring.Skip(1), (a, b) => (b.X - a.X) * (a.Y + b.Y)).Sum() / lap < 0 ? -90 : 90;
        int start = ring.Index().MaxBy(point => point.Item.Y * pole).Index;
        Coordinate[] open =
        [
            .. ring[start..],
            .. ring[1..(start + 1)].Select(c => Shifted(c, (int)Math.Round(lap / 360))),
        ];
        return [.. open, new(open[^1].X, pole), new(open[0].X, pole), open[0]];
    }

    private MultiPolygon Area(List<Polygon> polygons)
    {
        var rings = polygons.ConvertAll(polygon =>
            polygon
                .Holes.Prepend(polygon.Shell)
                .Select(ring => Repair.Closed(OverPole(Unwrapped(ring.Coordinates, ring: true))))
                .ToArray()
        );
        var bounds = Shapes.BuildGeometry(rings.SelectMany(r => r)).EnvelopeInternal;
        int turn = TurnOf(bounds.MinX);
        if (bounds.MaxX <= 180 + (360 * turn))
            return Shifted(
                Shapes.CreateMultiPolygon([.. rings.Select(r => Shapes.CreatePolygon(r[0], r[1..]))]),
                -turn
            );
        var parts = rings.Select(r =>
            r.Length == 1
                ? Inside(r[0])
                : Polygonal(
                    OverlayNGRobust.Overlay(Inside(r[0]), Union(r.Skip(1).Select(Inside)), SpatialFunction.Difference)
                )
        );
        return Union(parts);
    }

    private static MultiPolygon Polygonal(Geometry shape) => Shapes.CreateMultiPolygon([.. Outline.Polygons(shape)]);

    private static MultiPolygon Union(IEnumerable<Geometry> parts) =>
        Polygonal(
            OverlayNGRobust.Union((Geometry)Shapes.CreateGeometryCollection([.. parts.SelectMany(Outline.Polygons)]))
        );

    /// <summary>What a ring encloses, with a slice from each turn that it reaches into.</summary>
    private MultiPolygon Inside(LinearRing ring)
    {
        var repairs = new List<Problem>();
        var shape = Repair.Valid(feature with { Geometry = Shapes.CreatePolygon(ring) }, "this feature", repairs);
        repairs.ForEach(problems.Add);
        int first = TurnOf(ring.EnvelopeInternal.MinX),
            last = Math.Max(first, -TurnOf(-ring.EnvelopeInternal.MaxX));
        return first == last
            ? Shifted(shape, -first)
            : Union(
                Enumerable
                    .Range(first, last - first + 1)
                    .Select(turn =>
                        Shifted(
                            OverlayNGRobust.Overlay(
                                shape,
                                Shapes.ToGeometry(new Envelope((360 * turn) - 180, (360 * turn) + 180, -91, 91)),
                                SpatialFunction.Intersection
                            ),
                            -turn
                        )
                    )
            );
    }

    /// <summary>The points with longitudes that run on without a jump.</summary>
    private Coordinate[] Unwrapped(Coordinate[] written, bool ring)
    {
        var points = Array.ConvertAll(written, Snapped);
        int[] jumps = new int[points.Length];
        int atPole = 0;
        for (int i = 1; i < points.Length; i++)
        {
            if (Math.Abs(points[i].Y) == 90 && points[i - 1].Y == points[i].Y)
                atPole = i;
            else if (IsJump(points, i, ring))
                jumps[i] = -(int)Math.Round((points[i].X - points[i - 1].X) / 360);
        }

        // An edge along a pole has no length, so it takes whatever span closes the ring.
        // A ring that reaches the equator and has one edge from -180 to 180 is a plain shape with a long side.
        int laps = ring ? jumps.Sum() : 0;
        if (laps != 0 && atPole > 0)
            jumps[atPole] = -laps;
        else if (laps != 0 && !dense && points.Min(c => c.Y) * points.Max(c => c.Y) <= 0)
            return points;

        for (int i = 1, turns = 0; i < points.Length; i++)
        {
            if (
                jumps[i] != 0
                && i != atPole
                && !dense
                && Math.Abs(written[i].X - written[i - 1].X) < SureJump
                && !_warned
            )
            {
                _warned = true;
                problems.Warn(
                    feature.Origin,
                    $"The edge from longitude {Wording.Number(written[i - 1].X)} to {Wording.Number(written[i].X)} was taken to go the short way round the earth. If the long way is meant, put a vertex in its middle."
                );
            }
            points[i] =
                Math.Abs(turns += jumps[i]) <= 3
                    ? Shifted(points[i], turns)
                    : throw new InputException(
                        feature.Origin,
                        "This shape winds round the earth several times. Check its longitudes in a GIS."
                    );
        }
        return points;
    }

    /// <summary>An edge from -180 to 180 is the side of a box if the ring turns along the meridian at one of its ends, and otherwise no edge at all.</summary>
    private bool IsJump(Coordinate[] points, int i, bool ring)
    {
        double span = Math.Abs(points[i].X - points[i - 1].X);
        if (dense || span != 360)
            return span > (dense ? 180 : LongestEdge);
        if (points.Length == 2)
            return false;
        Coordinate before =
                points[
                    i > 1 ? i - 2
                    : ring ? ^2
                    : 0
                ],
            after =
                points[
                    i + 1 < points.Length ? i + 1
                    : ring ? 1
                    : i
                ];
        static bool Along(Coordinate a, Coordinate b) => a.X == b.X && a.Y != b.Y;
        return !Along(before, points[i - 1]) && !Along(points[i], after);
    }
}
