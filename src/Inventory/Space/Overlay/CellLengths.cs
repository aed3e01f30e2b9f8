using Inventory.Quantities;
using Inventory.Space.Grids;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Overlay;

/// <summary>The true length of a line in each cell. Its segments are straight in longitude and latitude.</summary>
internal static class CellLengths
{
    /// <summary>In degrees: short enough to be straight on a map as well.</summary>
    private const double Step = 0.02;

    /// <summary>A piece beyond the grid has column and row -1. A piece along a cell edge is in the cell to its east or north.</summary>
    public static IEnumerable<(int Column, int Row, double Metres)> Of(Coordinate[] line, Grid grid)
    {
        for (int i = 0; i + 1 < line.Length; i++)
        {
            var (from, dx, dy) = (line[i], line[i + 1].X - line[i].X, line[i + 1].Y - line[i].Y);
            LonLat At(double t) => new(from.X + (t * dx), from.Y + (t * dy));
            int steps = 1 + (int)(Math.Max(Math.Abs(dx), Math.Abs(dy)) / Step);
            var cuts = new SortedSet<double> { 0 };
            for (int k = 0; k < steps; k++)
                cuts.UnionWith(
                    Crossings(At((double)k / steps), At((k + 1.0) / steps), grid).Append(1).Select(t => (k + t) / steps)
                );
            foreach (var (start, end) in cuts.Zip(cuts.Skip(1)).Where(piece => piece.Second - piece.First > 1e-12))
            {
                var middle = At((start + end) / 2);
                var (column, row) = grid.CellOf(middle) ?? (-1, -1);
                yield return (
                    column,
                    row,
                    (end - start)
                        * double.Hypot(dx * Math.Cos(middle.Lat * Sphere.Radian), dy)
                        * Sphere.Radian
                        * grid.Radius
                );
            }
        }
    }

    /// <summary>Where a short segment crosses cell edges, as fractions of the way.</summary>
    private static IEnumerable<double> Crossings(LonLat a, LonLat b, Grid grid)
    {
        if (grid.Projection?.Forward(a) is var (x1, y1) && grid.Projection.Forward(b) is var (x2, y2))
            return double.IsFinite(x1 + y1 + x2 + y2) ? Along(grid.X, x1, x2).Concat(Along(grid.Y, y1, y2)) : [];
        return Enumerable
            .Range(-1, 3)
            .SelectMany(turn => Along(grid.X, a.Lon + (360 * turn), b.Lon + (360 * turn)))
            .Concat(Along(grid.Y, a.Lat, b.Lat));
    }

    private static IEnumerable<double> Along(Axis axis, double from, double to)
    {
        for (
            int edge = axis.CellOf(Math.Min(from, to)) + 1, last = axis.CellOf(Math.Max(from, to));
            edge <= last;
            edge++
        )
            yield return Math.Clamp((axis.Edges[edge] - from) / (to - from), 0, 1);
    }
}
