using System.Runtime.CompilerServices;
using Inventory.Space.Grids;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>For a longitude-latitude grid. The raster is cut along the grid's edges too, so each piece is in one pixel and one cell, and the result is exact.</summary>
internal sealed class AlignedPixels(Raster raster, bool density, Grid grid)
    : PixelTarget(
        ColumnsOf(
            raster,
            Enumerable.Range(-2, 5).SelectMany(turn => grid.X.Edges.Select(edge => edge + (360 * turn))),
            density
        ),
        RowsOf(raster, grid.Y.Edges, density)
    )
{
    private int[]? _cellOfColumn;

    public override Action<CoveredStrip, ReadOnlySpan<double>> Into(CellSums sums, Outline shape)
    {
        int[] cells = _cellOfColumn ??= [
            .. Enumerable
                .Range(0, Columns.Strips.Count)
                .Select(i => grid.CellOf(new(Columns.Strips.Middle(i), grid.Y.Middle(0)))?.Column ?? -1),
        ];
        return (run, weights) =>
            Add(sums, grid.Y.CellOf(Rows.Strips.Middle(run.Row)), cells.AsSpan(run.Column, run.Length), weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(CellSums sums, int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> weights)
    {
        for (int i = 0; i < weights.Length; i++)
        {
            if (weights[i] > 0)
                sums.Add(columns[i], row, weights[i]);
        }
    }
}
