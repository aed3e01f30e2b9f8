using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// A raster's amount in each shape and each cell. A value is even within its pixel, and counts by the share of the
/// pixel's area that lies in both. The raster is read once, in bands from south to north, and only where there is a
/// shape.
/// </summary>
internal static class RasterOverlay
{
    private const int PixelsPerBand = 1 << 21;

    /// <returns>One result for each shape.</returns>
    /// <exception cref="InputException">A pixel in a shape is negative or infinite.</exception>
    public static RasterFootprint[] Of(
        Raster raster,
        bool density,
        IReadOnlyList<Outline> shapes,
        Grid grid,
        Origin file,
        ParallelOptions parallel
    )
    {
        var target = PixelTarget.For(raster, density, grid);
        var sweeps = parallel.Map(shapes, shape => new ShapeSweep(shape, target, grid, file));
        ReadBands(raster, sweeps, parallel);
        return Array.ConvertAll(sweeps, sweep => new RasterFootprint(sweep.Footprint, sweep.Reached));
    }

    private static void ReadBands(Raster raster, ShapeSweep[] sweeps, ParallelOptions parallel)
    {
        var waiting = sweeps.Where(sweep => !sweep.IsDone).ToList();
        if (waiting.Count == 0)
            return;

        int firstColumn = waiting.Min(sweep => sweep.FirstColumn);
        int columns = waiting.Max(sweep => sweep.LastColumn) + 1 - firstColumn;
        int endRow = waiting.Max(sweep => sweep.LastRow) + 1;
        int rowsPerBand = Math.Clamp(PixelsPerBand / columns, 1, endRow);
        double[] values = GC.AllocateUninitializedArray<double>(rowsPerBand * columns);

        while (waiting.Count > 0)
        {
            int firstRow = waiting.Min(sweep => sweep.NextRow);
            int rows = Math.Min(rowsPerBand, endRow - firstRow);
            raster.Read(firstRow, rows, firstColumn, columns, values.AsSpan(0, rows * columns));

            var band = new PixelBand(values, firstRow, rows, firstColumn, columns);
            parallel.For(waiting.Count, i => waiting[i].Take(band));
            waiting.RemoveAll(sweep => sweep.IsDone);
        }
    }
}
