using System.Runtime.CompilerServices;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// A raster's amount in each shape and each cell. A value is even within its pixel, and counts by the share of the pixel's area that lies in both.
/// The raster is read once, in bands from south to north, and only where there is a shape.
/// </summary>
internal static class RasterOverlay
{
    private const int PixelsPerBand = 1 << 21;

    /// <returns>For each shape, its footprint (null if its amount is zero) and the share of its area that the raster reaches.</returns>
    /// <exception cref="InputException">A pixel in a shape is negative or infinite.</exception>
    public static (Footprint? Footprint, double Reached)[] Of(
        Raster raster,
        bool density,
        IReadOnlyList<Outline> shapes,
        Grid grid,
        Origin file,
        ParallelOptions parallel
    )
    {
        var target = PixelTarget.For(raster, density, grid);
        var sweeps = parallel.Map(shapes, shape => new Sweep(shape, target, grid, file));
        var open = sweeps.Where(s => s.NextRow is not null).ToList();
        if (open.Count > 0)
        {
            int first = open.Min(s => s.FirstColumn),
                columns = open.Max(s => s.LastColumn) + 1 - first,
                end = open.Max(s => s.LastRow) + 1;
            int height = Math.Clamp(PixelsPerBand / columns, 1, end);
            double[] values = GC.AllocateUninitializedArray<double>(height * columns);
            for (; open.Count > 0; open.RemoveAll(s => s.NextRow is null))
            {
                int row = open.Min(s => s.NextRow!.Value);
                var band = new Band(values, row, Math.Min(height, end - row), first, columns);
                raster.Read(band.FirstRow, band.Rows, first, columns, values.AsSpan(0, band.Rows * columns));
                parallel.For(open.Count, i => open[i].Take(band));
            }
        }
        return Array.ConvertAll(sweeps, s => (s.Footprint, s.Reached));
    }

    private readonly record struct Band(double[] Values, int FirstRow, int Rows, int FirstColumn, int Columns);

    /// <summary>One shape's way through the bands. Rows and columns here are the raster's.</summary>
    private sealed class Sweep
    {
        private readonly Lattice _columns,
            _rows;
        private readonly Origin _file;
        private (List<CoveredStrip> Runs, CellSums Sums, Action<CoveredStrip, ReadOnlySpan<double>> Add)? _work;
        private double[] _weights = [];
        private int _next;

        public Sweep(Outline shape, PixelTarget target, Grid grid, Origin file)
        {
            (_columns, _rows, _file) = (target.Columns, target.Rows, file);
            var (lon, lat) = (_columns.Strips.Edges, _rows.Strips.Edges);
            var runs = Coverage.OnSphere(shape, _columns.Strips, _rows.Strips);
            if (runs.Count == 0)
                return;
            Reached =
                runs.Sum(r =>
                    r.Fraction * (lon[r.Column + r.Length] - lon[r.Column]) * Sphere.Band(lat[r.Row], lat[r.Row + 1])
                ) / shape.Area;
            (FirstColumn, LastColumn, LastRow) = (
                _columns.Pixel[runs.Min(r => r.Column)],
                _columns.Pixel[runs.Max(r => r.Column + r.Length - 1)],
                _rows.Pixel[runs[^1].Row]
            );
            var sums = new CellSums(grid);
            _work = (runs, sums, target.Into(sums, shape));
        }

        public int FirstColumn { get; }

        public int LastColumn { get; }

        public int LastRow { get; }

        public double Reached { get; }

        /// <summary>Null once the shape is done.</summary>
        public int? NextRow => _work is { } work ? _rows.Pixel[work.Runs[_next].Row] : null;

        public Footprint? Footprint { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Take(Band band)
        {
            var (runs, sums, add) = _work!.Value;
            for (; _next < runs.Count && _rows.Pixel[runs[_next].Row] < band.FirstRow + band.Rows; _next++)
            {
                var run = runs[_next];
                if (_weights.Length < run.Length)
                    _weights = new double[2 * run.Length];
                var values = band.Values.AsSpan((_rows.Pixel[run.Row] - band.FirstRow) * band.Columns, band.Columns);
                double share = run.Fraction * _rows.Share[run.Row];
                for (int i = 0, column = run.Column; i < run.Length; i++, column++)
                {
                    double value = values[_columns.Pixel[column] - band.FirstColumn];
                    if (value is < 0 or > 1e100)
                        throw Unusable(value, new LonLat(_columns.Strips.Middle(column), _rows.Strips.Middle(run.Row)));
                    _weights[i] = value * _columns.Share[column] * share;
                }
                add(run, _weights.AsSpan(0, run.Length));
            }
            if (_next == runs.Count)
                (Footprint, _work) = (sums.ToFootprint(), null);
        }

        private InputException Unusable(double value, LonLat place) =>
            new(
                _file,
                $"The pixel at {place} is {Wording.Number(value)}, which cannot be an amount. If that marks missing data, give nodata = {Wording.Number(value, 17)} in the recipe; sinks are not taken."
            );
    }
}
