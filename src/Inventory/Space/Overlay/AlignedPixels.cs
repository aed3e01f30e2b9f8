using System.Runtime.CompilerServices;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// For a longitude-latitude grid. The raster is cut along the grid's edges too, so each piece is in one pixel and one
/// cell, and the result is exact.
/// </summary>
internal sealed class AlignedPixels : PixelTarget
{
    private readonly Grid _grid;

    /// <summary>The grid's column for each column of pieces; -1 beyond the grid.</summary>
    private readonly int[] _gridColumns;

    public AlignedPixels(Raster raster, bool density, Grid grid)
        : base(raster, density, MeridiansOf(grid), grid.Y.Edges)
    {
        _grid = grid;
        _gridColumns = new int[Columns.Slices.Count];
        for (int i = 0; i < _gridColumns.Length; i++)
        {
            var inFirstRow = new LonLat(Columns.Slices.Middle(i), grid.Y.Middle(0));
            _gridColumns[i] = grid.CellOf(inFirstRow)?.Column ?? -1;
        }
    }

    public override Action<CoveredStrip, ReadOnlySpan<double>> Into(CellSums sums, Outline shape) =>
        (strip, weights) => Add(sums, strip, weights);

    private static IEnumerable<double> MeridiansOf(Grid grid) =>
        Turns.SelectMany(turn => grid.X.Edges.Select(edge => edge + turn));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(CellSums sums, CoveredStrip strip, ReadOnlySpan<double> weights)
    {
        int row = _grid.Y.CellOf(Rows.Slices.Middle(strip.Row));
        var columns = _gridColumns.AsSpan(strip.Column, strip.Length);
        for (int i = 0; i < weights.Length; i++)
        {
            if (weights[i] > 0)
                sums.Add(columns[i], row, weights[i]);
        }
    }
}
