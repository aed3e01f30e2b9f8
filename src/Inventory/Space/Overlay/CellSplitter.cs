using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Space.Overlay;

/// <summary>
/// Shares a weight among cells by the plane area that some small rings have in each.
/// Coordinates count cells from the grid's corner.
/// </summary>
internal sealed class CellSplitter
{
    /// <summary>A smaller fraction of the rings' area is rounding.</summary>
    private const double LeastFraction = 1e-10;

    private readonly List<CellPart> _parts = [];
    private double[] _scratch = [];

    /// <summary>A cell's part is the area south and west of its far corner, less the cells before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(ReadOnlySpan<double> ring)
    {
        var cells = CellRange.Around(ring);
        int rows = cells.LastRow - cells.FirstRow + 1;

        // Each of the two cuts may double the ring's length.
        int room = 4 * ring.Length;
        if (_scratch.Length < (2 * room) + rows)
            _scratch = new double[(2 * room) + rows];
        var westBuffer = _scratch.AsSpan(0, room);
        var cornerBuffer = _scratch.AsSpan(room, room);
        var earlierInRow = _scratch.AsSpan(2 * room, rows);
        earlierInRow.Clear();

        for (int column = cells.FirstColumn; column <= cells.LastColumn; column++)
        {
            var west = column == cells.LastColumn ? ring : Clip.Below(ring, Clip.X, column + 1, westBuffer);
            double inRowsBelow = 0;
            for (int i = 0; i < rows; i++)
            {
                int row = cells.FirstRow + i;
                var corner = i == rows - 1 ? west : Clip.Below(west, Clip.Y, row + 1, cornerBuffer);
                double inCorner = Clip.Area(corner);
                double inRow = inCorner - inRowsBelow;
                _parts.Add(new CellPart(column, row, inRow - earlierInRow[i]));
                earlierInRow[i] = inRow;
                inRowsBelow = inCorner;
            }
        }
    }

    /// <summary>Shares the weight by the rings split since the last call. False if they have no area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryShare(double weight, CellSums sums)
    {
        var parts = CollectionsMarshal.AsSpan(_parts);
        double size = MergeByCell(parts);
        double total = 0;
        foreach (ref var part in parts)
        {
            part.Area = part.Area > LeastFraction * size ? part.Area : 0;
            total += part.Area;
        }

        foreach (var (column, row, area) in parts)
        {
            if (area > 0)
                sums.Add(column, row, weight * area / total);
        }
        _parts.Clear();
        return total > 0;
    }

    /// <summary>Moves each cell's area to its last part, so a hole takes its area from the ring around it.</summary>
    /// <returns>The sum of the areas as they were, without their signs.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MergeByCell(Span<CellPart> parts)
    {
        double size = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            ref var part = ref parts[i];
            size += Math.Abs(part.Area);
            foreach (ref var earlier in parts[..i])
            {
                if (earlier.Column == part.Column && earlier.Row == part.Row)
                {
                    part.Area += earlier.Area;
                    earlier.Area = 0;
                }
            }
        }
        return size;
    }

    /// <summary>The area of one ring in one cell: negative for a hole.</summary>
    private record struct CellPart(int Column, int Row, double Area);
}
