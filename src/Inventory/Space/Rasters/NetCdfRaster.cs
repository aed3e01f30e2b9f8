using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>
/// A netCDF variable over longitude and latitude: the weighted sum of its chosen slabs along any further dimensions.
/// </summary>
internal sealed class NetCdfRaster(
    RasterAxes axes,
    NetCdfReader file,
    NetCdfInputVariable variable,
    NetCdfAxis lonAxis,
    NetCdfAxis latAxis,
    List<Slab> slabs,
    NetCdfPacking packing
) : Raster(axes.Lon, axes.Lat)
{
    private double[] _slabValues = [];

    private bool IsStoredByRows => latAxis.Dimension < lonAxis.Dimension;

    /// <summary>Whether the raster is one slab, already in the order in which it is wanted.</summary>
    private bool IsAsStored => slabs is [{ Weight: 1 }] && IsStoredByRows && !lonAxis.Descends && !latAxis.Descends;

    public static NetCdfRaster Of(NetCdfReader file, string name, RasterChoice choice)
    {
        var (variable, lon, lat) = NetCdfMapVariable.Choose(file, choice.Variable, name);
        var lonAxis = new NetCdfAxisReader(file, lon, isLatitude: false, name).AxisOf(variable);
        var latAxis = new NetCdfAxisReader(file, lat, isLatitude: true, name).AxisOf(variable);
        var axes = RasterAxes.OnGlobe([.. lonAxis.Edges], [.. latAxis.Edges], name);

        var selection = new NetCdfSelection(file, variable, name, choice);
        var slabs = selection.ChooseSlabs(lonAxis.Dimension, latAxis.Dimension);
        var packing = new NetCdfPacking(variable, choice);
        return new NetCdfRaster(axes, file, variable, lonAxis, latAxis, slabs, packing)
        {
            Unit = variable.Text("units"),
            Year = selection.OtherYear,
            HasTwelveRecords = selection.HasTwelveRecords,
        };
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        values = values[..(rows * columns)];
        if (IsAsStored)
        {
            ReadSlab(slabs[0], firstRow, rows, firstColumn, columns, values);
            return;
        }

        if (_slabValues.Length < values.Length)
            _slabValues = new double[values.Length];
        var slabValues = _slabValues.AsSpan(0, values.Length);
        values.Clear();
        foreach (var slab in slabs)
        {
            ReadSlab(slab, firstRow, rows, firstColumn, columns, slabValues);
            Add(slabValues, slab.Weight, rows, columns, values);
        }
    }

    public override void Dispose() => file.Dispose();

    /// <summary>Fills a window of one slab, unpacked but in the file's order.</summary>
    private void ReadSlab(Slab slab, int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        Span<int> start = stackalloc int[slab.Start.Length];
        slab.Start.CopyTo(start);
        start[lonAxis.Dimension] = lonAxis.Start(firstColumn, columns);
        start[latAxis.Dimension] = latAxis.Start(firstRow, rows);

        Span<int> count = stackalloc int[start.Length];
        count.Fill(1);
        count[lonAxis.Dimension] = columns;
        count[latAxis.Dimension] = rows;

        file.Read(variable, start, count, values);
        packing.Unpack(values);
    }

    /// <summary>Adds a window in the file's order to one that runs from the south-west.</summary>
    private void Add(ReadOnlySpan<double> stored, double weight, int rows, int columns, Span<double> values)
    {
        int rowStride = IsStoredByRows ? columns : 1;
        int columnStride = IsStoredByRows ? 1 : rows;
        int westernColumn = lonAxis.Descends ? columns - 1 : 0;
        int stepEast = lonAxis.Descends ? -columnStride : columnStride;
        for (int row = 0; row < rows; row++)
        {
            int storedRow = latAxis.Descends ? rows - 1 - row : row;
            int from = (storedRow * rowStride) + (westernColumn * columnStride);
            foreach (ref double value in values.Slice(row * columns, columns))
            {
                value += weight * stored[from];
                from += stepEast;
            }
        }
    }
}
