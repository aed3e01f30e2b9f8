using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Space.Overlay;

/// <summary>Shares a weight among cells by the plane area that some small rings have in each. Coordinates count cells from the grid's corner.</summary>
internal sealed class CellSplitter
{
    private readonly List<(int Column, int Row, double Area)> _parts = [];
    private double[] _scratch = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int FirstColumn, int LastColumn, int FirstRow, int LastRow) Reach(ReadOnlySpan<double> ring)
    {
        var (west, east, south, north) = (ring[0], ring[0], ring[1], ring[1]);
        for (int i = 2; i + 3 < ring.Length; i += 2)
        {
            (west, east) = (double.MinNative(west, ring[i]), double.MaxNative(east, ring[i]));
            (south, north) = (double.MinNative(south, ring[i + 1]), double.MaxNative(north, ring[i + 1]));
        }
        return ((int)Math.Floor(west), (int)Math.Floor(east), (int)Math.Floor(south), (int)Math.Floor(north));
    }

    /// <summary>A cell's part is the area south and west of its far corner, less the cells before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(ReadOnlySpan<double> ring)
    {
        var (firstColumn, lastColumn, firstRow, lastRow) = Reach(ring);
        int room = 4 * ring.Length,
            rows = lastRow - firstRow + 1;
        if (_scratch.Length < (2 * room) + rows)
            _scratch = new double[(2 * room) + rows];
        Span<double> west = _scratch.AsSpan(0, room),
            corner = _scratch.AsSpan(room, room),
            before = _scratch.AsSpan(2 * room, rows);
        before.Clear();
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            var side = column == lastColumn ? ring : west[..Clip.Side(ring, Clip.X, column + 1, -1, west)];
            double below = 0;
            for (int r = 0; r < rows; r++)
            {
                double area = Clip.Area(
                    r == rows - 1 ? side : corner[..Clip.Side(side, Clip.Y, firstRow + r + 1, -1, corner)]
                );
                _parts.Add((column, firstRow + r, area - below - before[r]));
                (before[r], below) = (area - below, area);
            }
        }
    }

    /// <summary>Shares the weight by the rings split since the last call. False if they have no area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Share(double weight, CellSums sums)
    {
        var parts = CollectionsMarshal.AsSpan(_parts);
        double size = 0,
            total = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            // A hole takes its area from the ring around it.
            size += Math.Abs(parts[i].Area);
            for (int j = 0; j < i; j++)
            {
                if (parts[j].Column == parts[i].Column && parts[j].Row == parts[i].Row)
                    (parts[i].Area, parts[j].Area) = (parts[i].Area + parts[j].Area, 0);
            }
        }
        foreach (ref var part in parts)
            total += part.Area = part.Area > 1e-10 * size ? part.Area : 0;
        foreach (var (column, row, area) in parts)
        {
            if (area > 0)
                sums.Add(column, row, weight * area / total);
        }
        _parts.Clear();
        return total > 0;
    }
}
