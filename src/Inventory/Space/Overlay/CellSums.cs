using System.Runtime.CompilerServices;
using Inventory.Space.Grids;

namespace Inventory.Space.Overlay;

/// <summary>Adds up weights that reach the cells in no particular order. Memory is taken in short blocks of a row, where there is weight.</summary>
internal sealed class CellSums(Grid grid)
{
    private const int Shift = 7,
        Block = 1 << Shift;

    private readonly double[]?[]?[] _rows = new double[grid.Rows][][];
    private readonly int _columns = grid.Columns;
    private double _outside;

    /// <summary>A cell beyond the grid counts as outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, int row, double weight)
    {
        if ((uint)column >= (uint)_columns || (uint)row >= (uint)_rows.Length)
            _outside += weight;
        else
            ((_rows[row] ??= new double[(_columns >> Shift) + 1][])[column >> Shift] ??= new double[Block])[
                column & (Block - 1)
            ] += weight;
    }

    public void AddOutside(double weight) => _outside += weight;

    /// <summary>Null if there is no weight at all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Footprint? ToFootprint()
    {
        var builder = new FootprintBuilder();
        for (int row = 0; row < _rows.Length; row++)
        {
            var blocks = _rows[row] ?? [];
            for (int b = 0; b < blocks.Length; b++)
            {
                double[] weights = blocks[b] ?? [];
                for (int i = 0; i < weights.Length; i++)
                    builder.Add(row, (b << Shift) + i, 1, weights[i]);
            }
        }
        return builder.Build(_outside);
    }
}
