using System.Runtime.CompilerServices;
using Inventory.Space.Grids;

namespace Inventory.Space.Overlay;

/// <summary>
/// Adds up weights that reach the cells in no particular order.
/// Memory is taken in short blocks of a row, where there is weight.
/// </summary>
internal sealed class CellSums(Grid grid)
{
    private const int BlockShift = 7;
    private const int CellsPerBlock = 1 << BlockShift;

    /// <summary>By row, block and cell. Rows and blocks are null until they get a weight.</summary>
    private readonly double[]?[]?[] _rows = new double[grid.Rows][][];
    private readonly int _columns = grid.Columns;
    private double _outside;

    /// <summary>A cell beyond the grid counts as outside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int column, int row, double weight)
    {
        if ((uint)column >= (uint)_columns || (uint)row >= (uint)_rows.Length)
        {
            _outside += weight;
            return;
        }

        var blocks = _rows[row] ??= new double[(_columns >> BlockShift) + 1][];
        double[] block = blocks[column >> BlockShift] ??= new double[CellsPerBlock];
        block[column & (CellsPerBlock - 1)] += weight;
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
            for (int block = 0; block < blocks.Length; block++)
            {
                double[] weights = blocks[block] ?? [];
                for (int i = 0; i < weights.Length; i++)
                    builder.Add(row, (block << BlockShift) + i, length: 1, weights[i]);
            }
        }
        return builder.Build(_outside);
    }
}
