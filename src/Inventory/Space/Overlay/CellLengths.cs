using Inventory.Quantities;
using Inventory.Space.Grids;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Overlay;

/// <summary>The true length of a line in each cell. Its segments are straight in longitude and latitude.</summary>
internal static class CellLengths
{
    /// <summary>In degrees: short enough to be straight on a map as well.</summary>
    private const double Step = 0.02;

    /// <summary>Cuts that are no further apart than this fraction of their segment are one cut.</summary>
    private const double SameCut = 1e-12;

    /// <summary>A piece along a cell edge is in the cell to its east or north.</summary>
    public static IEnumerable<LinePiece> Of(Coordinate[] line, Grid grid)
    {
        for (int i = 0; i + 1 < line.Length; i++)
        {
            var segment = new Segment(line[i], line[i + 1].X - line[i].X, line[i + 1].Y - line[i].Y);
            var cuts = CutsOf(segment, grid);
            foreach (var (start, end) in cuts.Zip(cuts.Skip(1)))
            {
                if (end - start > SameCut)
                    yield return PieceOf(segment, start, end, grid);
            }
        }
    }

    /// <summary>The ends of the segment's steps, and where it crosses cell edges, as fractions of the way.</summary>
    private static SortedSet<double> CutsOf(Segment segment, Grid grid)
    {
        int steps = 1 + (int)(Math.Max(Math.Abs(segment.Eastward), Math.Abs(segment.Northward)) / Step);
        var cuts = new SortedSet<double> { 0 };
        for (int k = 0; k < steps; k++)
        {
            double start = (double)k / steps;
            double end = (k + 1.0) / steps;
            foreach (double crossing in Crossings(segment.At(start), segment.At(end), grid))
                cuts.Add((k + crossing) / steps);
            cuts.Add(end);
        }
        return cuts;
    }

    private static LinePiece PieceOf(Segment segment, double start, double end, Grid grid)
    {
        var middle = segment.At((start + end) / 2);
        var (column, row) = grid.CellOf(middle) ?? (-1, -1);
        double degreesOfArc = double.Hypot(segment.Eastward * Math.Cos(middle.Lat * Sphere.Radian), segment.Northward);
        return new LinePiece(column, row, (end - start) * degreesOfArc * Sphere.Radian * grid.Radius);
    }

    /// <summary>Where one step crosses cell edges, as fractions of the way.</summary>
    private static IEnumerable<double> Crossings(LonLat from, LonLat to, Grid grid)
    {
        if (grid.Projection is not { } projection)
        {
            var meridians = Enumerable
                .Range(-1, 3)
                .SelectMany(turn => Crossings(grid.X, from.Lon + (360 * turn), to.Lon + (360 * turn)));
            return meridians.Concat(Crossings(grid.Y, from.Lat, to.Lat));
        }

        var (x1, y1) = projection.Forward(from);
        var (x2, y2) = projection.Forward(to);
        return double.IsFinite(x1 + y1 + x2 + y2) ? Crossings(grid.X, x1, x2).Concat(Crossings(grid.Y, y1, y2)) : [];
    }

    private static IEnumerable<double> Crossings(Axis axis, double from, double to)
    {
        int firstEdge = axis.CellOf(Math.Min(from, to)) + 1;
        int lastEdge = axis.CellOf(Math.Max(from, to));
        for (int edge = firstEdge; edge <= lastEdge; edge++)
            yield return Math.Clamp((axis.Edges[edge] - from) / (to - from), 0, 1);
    }

    /// <summary>From one vertex of a line to the next, in degrees.</summary>
    private readonly record struct Segment(Coordinate Start, double Eastward, double Northward)
    {
        public LonLat At(double fraction) => new(Start.X + (fraction * Eastward), Start.Y + (fraction * Northward));
    }
}
