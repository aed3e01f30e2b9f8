using System.Runtime.CompilerServices;
using Inventory.Space.Grids;
using Inventory.Space.Projections;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// For a projected grid. The raster is cut into pieces no larger than a cell, which are quadrilaterals on the map.
/// Most lie in one cell. One that straddles cells is cut along their edges, and along the shape's border if that crosses it too.
/// </summary>
internal sealed class ProjectedPixels : PixelTarget
{
    /// <summary>In degrees. Over a longer piece the curve of a parallel and the change of scale would begin to show.</summary>
    private const double LongestPiece = 0.1;

    /// <summary>The shape is cut to this many rows at once, and each row from that, so that no row walks the whole border.</summary>
    private const int RowsPerBelt = 32;

    private readonly Grid _grid;
    private readonly (double S, double C)[] _west,
        _east;
    private readonly (double A, double B)[] _parallels;
    private readonly bool[] _columnIsNear,
        _rowIsNear;

    private ProjectedPixels(Lattice columns, Lattice rows, Grid grid, Projection projection, GridWindow window)
        : base(columns, rows)
    {
        var (lon, lat) = (columns.Strips, rows.Strips);
        var sides = Enumerable
            .Range(0, lon.Count)
            .Select(i =>
                (Middle: Math.IEEERemainder(lon.Middle(i) - projection.CentralMeridian, 360), Half: lon.Width(i) / 2)
            )
            .ToArray();
        _grid = grid;
        _west = Array.ConvertAll(sides, s => projection.AlongParallel(s.Middle - s.Half));
        _east = Array.ConvertAll(sides, s => projection.AlongParallel(s.Middle + s.Half));
        _parallels = Array.ConvertAll(lat.Edges, projection.AlongMeridian);
        _columnIsNear = Array.ConvertAll(sides, s => s.Middle > window.West && s.Middle < window.East);
        _rowIsNear =
        [
            .. Enumerable.Range(0, lat.Count).Select(j => lat.Middle(j) > window.South && lat.Middle(j) < window.North),
        ];
    }

    public static ProjectedPixels For(Raster raster, bool density, Grid grid, Projection projection)
    {
        var window = GridWindow.Of(grid, projection);
        double longest = Math.Min(LongestPiece, Math.Min(grid.X.Step, grid.Y.Step) / (grid.Radius * Sphere.Radian));
        IEnumerable<double> Cuts(Axis pixels, double from, double to) =>
            from i in Enumerable.Range(0, pixels.Count)
            let start = Math.Max(pixels.Edges[i], @from)
            let width = Math.Min(pixels.Edges[i + 1], to) - start
            where width > 0
            let pieces = (int)Math.Ceiling((width / longest) - 1e-6)
            from k in Enumerable.Range(0, pieces + 1)
            select start + (width * k / pieces);
        var meridians = Enumerable.Range(-2, 5).Select(turn => projection.CentralMeridian + (360 * turn));
        return new(
            ColumnsOf(raster, meridians.SelectMany(m => Cuts(raster.Lon, m + window.West, m + window.East)), density),
            RowsOf(raster, Cuts(raster.Lat, window.South, window.North), density),
            grid,
            projection,
            window
        );
    }

    public override Action<CoveredStrip, ReadOnlySpan<double>> Into(CellSums sums, Outline shape) =>
        new Spreader(this, sums, shape).Add;

    private sealed class Spreader(ProjectedPixels pixels, CellSums sums, Outline shape)
    {
        private readonly CellSplitter _splitter = new();
        private readonly Projection _projection = pixels._grid.Projection!;
        private readonly (double X, double Y, double PerX, double PerY) _cells = (
            pixels._grid.X.Min,
            pixels._grid.Y.Min,
            1 / pixels._grid.X.Step,
            1 / pixels._grid.Y.Step
        );
        private (int Index, List<double[]> Rings) _belt = (-1, []),
            _row = (-1, []);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(CoveredStrip run, ReadOnlySpan<double> weights)
        {
            var (south, north) = (pixels._parallels[run.Row], pixels._parallels[run.Row + 1]);
            Span<double> quad = stackalloc double[10];
            for (int i = 0, column = run.Column; i < weights.Length; i++, column++)
            {
                if (!(weights[i] > 0))
                    continue;
                if (!pixels._rowIsNear[run.Row] || !pixels._columnIsNear[column])
                {
                    sums.AddOutside(weights[i]);
                    continue;
                }
                (quad[8], quad[9]) = (quad[0], quad[1]) = InCells(south, pixels._west[column]);
                (quad[2], quad[3]) = InCells(south, pixels._east[column]);
                (quad[4], quad[5]) = InCells(north, pixels._east[column]);
                (quad[6], quad[7]) = InCells(north, pixels._west[column]);
                var (firstColumn, lastColumn, firstRow, lastRow) = CellSplitter.Reach(quad);
                if (
                    (firstColumn == lastColumn && firstRow == lastRow)
                    || lastColumn < 0
                    || lastRow < 0
                    || firstColumn >= pixels._grid.Columns
                    || firstRow >= pixels._grid.Rows
                )
                {
                    sums.Add(firstColumn, firstRow, weights[i]);
                    continue;
                }
                if (run.Fraction < 1 - 1e-9)
                    SplitCoveredPart(run.Row, column, quad);
                else
                    _splitter.Split(quad);
                if (!_splitter.Share(weights[i], sums))
                    sums.Add(
                        (int)Math.Floor((quad[0] + quad[4]) / 2),
                        (int)Math.Floor((quad[1] + quad[5]) / 2),
                        weights[i]
                    );
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private (double, double) InCells((double, double) meridian, (double, double) parallel)
        {
            var (x, y) = _projection.Combine(meridian, parallel);
            return ((x - _cells.X) * _cells.PerX, (y - _cells.Y) * _cells.PerY);
        }

        /// <summary>Cuts the shape to the piece, and carries what is left onto the piece's quadrilateral bilinearly.</summary>
        private void SplitCoveredPart(int row, int column, ReadOnlySpan<double> quad)
        {
            var (lon, lat) = (pixels.Columns.Strips, pixels.Rows.Strips);
            int belt = row / RowsPerBelt * RowsPerBelt;
            if (_belt.Index != belt)
                _belt = (
                    belt,
                    Clip.Between(
                        shape.Rings,
                        Clip.Y,
                        lat.Edges[belt],
                        lat.Edges[Math.Min(belt + RowsPerBelt, lat.Count)]
                    )
                );
            if (_row.Index != row)
                _row = (row, Clip.Between(_belt.Rings, Clip.Y, lat.Edges[row], lat.Edges[row + 1]));

            double west =
                lon.Edges[column] + (360 * Math.Ceiling((shape.Bounds.MinX - lon.Edges[column + 1] + 1e-9) / 360));
            foreach (double[] ring in Clip.Between(_row.Rings, Clip.X, west, west + lon.Width(column)))
            {
                for (int i = 0; i < ring.Length; i += 2)
                {
                    double u = (ring[i] - west) / lon.Width(column),
                        v = (ring[i + 1] - lat.Edges[row]) / lat.Width(row);
                    for (int axis = 0; axis < 2; axis++)
                        ring[i + axis] =
                            ((1 - v) * (((1 - u) * quad[axis]) + (u * quad[2 + axis])))
                            + (v * (((1 - u) * quad[6 + axis]) + (u * quad[4 + axis])));
                }
                _splitter.Split(ring);
            }
        }
    }
}
