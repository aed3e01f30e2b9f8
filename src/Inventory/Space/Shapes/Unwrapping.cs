using Inventory.Diagnostics;
using Inventory.Formats.Features;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Shapes;

/// <summary>Undoes the jumps in longitude of one feature's lines and rings, so that each runs on unbroken.</summary>
/// <param name="origin">Of the feature.</param>
/// <param name="dense">Every edge is known to be short, as after reprojection.</param>
/// <param name="problems">For a warning, which a feature gets once.</param>
internal sealed class Unwrapping(Origin origin, bool dense, ProblemList problems)
{
    /// <summary>An edge over more degrees than this goes the short way round.</summary>
    private const double LongestEdge = 270;

    /// <summary>A jump over fewer degrees than this may have been meant as an edge, so it draws a warning.</summary>
    private const double SureJump = 350;

    private const int MostTurns = 3;

    private bool _warned;

    public Coordinate[] Line(Coordinate[] written)
    {
        var points = Array.ConvertAll(written, Turns.Snapped);
        return Shifted(points, JumpsIn(points, isRing: false), written);
    }

    public LinearRing Ring(Coordinate[] written) => LinearRings.Through(ClosedOverPole(RunOn(written)));

    private static bool RunsAlongPole(Coordinate a, Coordinate b) => Math.Abs(b.Y) == 90 && a.Y == b.Y;

    private static bool RunsAlongMeridian(Coordinate a, Coordinate b) => a.X == b.X && a.Y != b.Y;

    private static bool ReachesEquator(Coordinate[] points) => points.Min(p => p.Y) * points.Max(p => p.Y) <= 0;

    /// <summary>The point at which the last edge along a pole ends; null if there is no such edge.</summary>
    private static int? LastEdgeAlongPole(Coordinate[] points)
    {
        for (int i = points.Length - 1; i > 0; i--)
        {
            if (RunsAlongPole(points[i - 1], points[i]))
                return i;
        }
        return null;
    }

    /// <summary>Whether the edge that ends at a point is joined at either end by one along the meridian.</summary>
    private static bool IsSideOfBox(Coordinate[] points, int end, bool isRing)
    {
        int start = end - 1;
        int last = points.Length - 1;

        // A ring goes on beyond its ends, which are the same point. A line stays there.
        int beforeFirst = isRing ? last - 1 : 0;
        int afterLast = isRing ? 1 : last;
        var before = points[start > 0 ? start - 1 : beforeFirst];
        var after = points[end < last ? end + 1 : afterLast];
        return RunsAlongMeridian(before, points[start]) || RunsAlongMeridian(points[end], after);
    }

    /// <summary>
    /// A ring that ends a turn from its start goes round a pole. It is closed from its vertex nearest to that pole, so
    /// that the closing edges cross nothing.
    /// </summary>
    private static Coordinate[] ClosedOverPole(Coordinate[] ring)
    {
        double lap = ring[^1].X - ring[0].X;
        if (Math.Abs(lap) < 180)
            return ring;

        double twiceMeanLat = ring.Zip(ring.Skip(1), (a, b) => (b.X - a.X) * (a.Y + b.Y)).Sum() / lap;
        double pole = twiceMeanLat < 0 ? -90 : 90;
        int nearest = ring.Index().MaxBy(point => point.Item.Y * pole).Index;

        var nextLap = ring[1..(nearest + 1)].Select(point => Turns.Shifted(point, Turns.In(lap)));
        Coordinate[] open = [.. ring[nearest..], .. nextLap];
        return [.. open, new(open[^1].X, pole), new(open[0].X, pole), open[0]];
    }

    /// <summary>The points of a ring, which ends a turn from its start if it goes round a pole.</summary>
    private Coordinate[] RunOn(Coordinate[] written)
    {
        var points = Array.ConvertAll(written, Turns.Snapped);
        int[] jumps = JumpsIn(points, isRing: true);
        int laps = jumps.Sum();
        if (laps == 0)
            return Shifted(points, jumps, written);

        // An edge along a pole has no length, so it takes whatever span closes the ring.
        if (LastEdgeAlongPole(points) is { } alongPole)
        {
            jumps[alongPole] = -laps;
            return Shifted(points, jumps, written);
        }

        // A ring that reaches the equator and has one edge from -180 to 180 is a plain shape with a long side.
        return !dense && ReachesEquator(points) ? points : Shifted(points, jumps, written);
    }

    /// <summary>For each point, the turns that undo a jump in the edge that ends there.</summary>
    private int[] JumpsIn(Coordinate[] points, bool isRing)
    {
        int[] jumps = new int[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            if (!RunsAlongPole(points[i - 1], points[i]) && IsJump(points, i, isRing))
                jumps[i] = -Turns.In(points[i].X - points[i - 1].X);
        }
        return jumps;
    }

    private bool IsJump(Coordinate[] points, int end, bool isRing)
    {
        double span = Math.Abs(points[end].X - points[end - 1].X);
        if (dense)
            return span > 180;

        if (span != 360)
            return span > LongestEdge;

        // An edge from -180 to 180 is no edge at all, unless it is the whole line or the side of a box.
        return points.Length > 2 && !IsSideOfBox(points, end, isRing);
    }

    /// <summary>Moves each point by the jumps up to it.</summary>
    private Coordinate[] Shifted(Coordinate[] points, int[] jumps, Coordinate[] written)
    {
        int turns = 0;
        for (int i = 1; i < points.Length; i++)
        {
            if (jumps[i] != 0 && !RunsAlongPole(points[i - 1], points[i]))
                WarnIfInDoubt(written[i - 1].X, written[i].X);

            turns += jumps[i];
            if (Math.Abs(turns) > MostTurns)
            {
                throw new InputException(
                    origin,
                    "This shape winds round the earth several times. Check its longitudes in a GIS."
                );
            }

            points[i] = Turns.Shifted(points[i], turns);
        }
        return points;
    }

    private void WarnIfInDoubt(double fromLon, double toLon)
    {
        if (dense || _warned || Math.Abs(toLon - fromLon) >= SureJump)
            return;

        _warned = true;
        problems.Warn(
            WarningCode.LongEdge,
            origin,
            $"The edge from longitude {Wording.Number(fromLon)} to {Wording.Number(toLon)} "
                + "was taken to go the short way round the earth. If the long way is meant, put a vertex in its middle."
        );
    }
}
