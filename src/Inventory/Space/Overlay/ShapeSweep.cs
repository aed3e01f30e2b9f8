using System.Runtime.CompilerServices;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// One shape's way through the bands of a raster. Its strips are of pieces, but the rows and columns that it asks
/// for are the raster's own.
/// </summary>
internal sealed class ShapeSweep
{
    /// <summary>A pixel above this is infinite, or marks missing data.</summary>
    private const double LargestAmount = 1e100;

    private readonly SlicedAxis _columns;
    private readonly SlicedAxis _rows;
    private readonly Origin _file;

    /// <summary>Null once the shape is done, which frees its memory while others go on.</summary>
    private Work? _work;
    private int _nextStrip;
    private double[] _weights = [];

    public ShapeSweep(Outline shape, PixelTarget target, Grid grid, Origin file)
    {
        _columns = target.Columns;
        _rows = target.Rows;
        _file = file;

        var strips = Coverage.OnSphere(shape, _columns.Slices, _rows.Slices);
        if (strips.Count == 0)
            return;

        Reached = strips.Sum(CoveredArea) / shape.Area;
        FirstColumn = _columns.Pixels[strips.Min(strip => strip.Column)];
        LastColumn = _columns.Pixels[strips.Max(strip => strip.EndColumn - 1)];
        NextRow = PixelRowOf(strips[0]);
        LastRow = PixelRowOf(strips[^1]);

        var sums = new CellSums(grid);
        _work = new Work(strips, sums, target.Into(sums, shape));
    }

    public int FirstColumn { get; }

    public int LastColumn { get; }

    /// <summary>The first row that the shape still needs, until it is done.</summary>
    public int NextRow { get; private set; }

    public int LastRow { get; }

    /// <summary>The share of the shape's area that the raster reaches.</summary>
    public double Reached { get; }

    public bool IsDone => _work is null;

    /// <summary>Null until the shape is done, and also then if its amount is zero.</summary>
    public Footprint? Footprint { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(PixelBand band)
    {
        if (_work is null)
            return;

        var (strips, sums, addToSums) = _work;
        for (; _nextStrip < strips.Count; _nextStrip++)
        {
            var strip = strips[_nextStrip];
            NextRow = PixelRowOf(strip);
            if (NextRow >= band.EndRow)
                return;

            addToSums(strip, Weigh(strip, band));
        }

        Footprint = sums.ToFootprint();
        _work = null;
    }

    private int PixelRowOf(CoveredStrip strip) => _rows.Pixels[strip.Row];

    /// <summary>In degrees × Δ(sin φ).</summary>
    private double CoveredArea(CoveredStrip strip)
    {
        double[] lon = _columns.Slices.Edges;
        double[] lat = _rows.Slices.Edges;
        double width = lon[strip.EndColumn] - lon[strip.Column];
        return strip.Fraction * width * Sphere.Band(lat[strip.Row], lat[strip.Row + 1]);
    }

    /// <summary>The amount that each piece of the strip has in the shape. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<double> Weigh(CoveredStrip strip, PixelBand band)
    {
        if (_weights.Length < strip.Length)
            _weights = new double[2 * strip.Length];
        var weights = _weights.AsSpan(0, strip.Length);

        var values = band.ValuesOf(PixelRowOf(strip));
        double rowShare = strip.Fraction * _rows.Shares[strip.Row];
        for (int i = 0; i < weights.Length; i++)
        {
            int column = strip.Column + i;
            double value = values[_columns.Pixels[column] - band.FirstColumn];
            if (value is < 0 or > LargestAmount)
                throw NoAmount(value, column, strip.Row);

            weights[i] = value * _columns.Shares[column] * rowShare;
        }
        return weights;
    }

    private InputException NoAmount(double value, int column, int row)
    {
        var place = new LonLat(_columns.Slices.Middle(column), _rows.Slices.Middle(row));
        return new InputException(
            _file,
            $"The pixel at {place} is {Wording.Number(value)}, which cannot be an amount. "
                + $"If that marks missing data, give nodata = {Wording.Number(value, 17)} in the recipe; "
                + "sinks are not taken."
        );
    }

    private sealed record Work(
        List<CoveredStrip> Strips,
        CellSums Sums,
        Action<CoveredStrip, ReadOnlySpan<double>> AddToSums
    );
}
