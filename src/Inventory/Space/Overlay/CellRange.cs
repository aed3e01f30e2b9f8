using System.Runtime.CompilerServices;
using Inventory.Space.Grids;

namespace Inventory.Space.Overlay;

/// <summary>A box of cells, which may reach beyond the grid. It holds its last column and row.</summary>
internal readonly record struct CellRange(int FirstColumn, int LastColumn, int FirstRow, int LastRow)
{
    public bool IsOneCell => FirstColumn == LastColumn && FirstRow == LastRow;

    /// <summary>The box around a closed ring whose coordinates count cells from the grid's corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellRange Around(ReadOnlySpan<double> ring)
    {
        double west = ring[0];
        double east = ring[0];
        double south = ring[1];
        double north = ring[1];
        for (int i = 2; i + 3 < ring.Length; i += 2)
        {
            west = double.MinNative(west, ring[i]);
            east = double.MaxNative(east, ring[i]);
            south = double.MinNative(south, ring[i + 1]);
            north = double.MaxNative(north, ring[i + 1]);
        }
        return new((int)Math.Floor(west), (int)Math.Floor(east), (int)Math.Floor(south), (int)Math.Floor(north));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Misses(Grid grid) =>
        LastColumn < 0 || LastRow < 0 || FirstColumn >= grid.Columns || FirstRow >= grid.Rows;
}
