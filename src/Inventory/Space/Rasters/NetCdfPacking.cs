using Inventory.Formats;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>
/// The attributes that say how a variable's values are packed and which are missing (CF-1.8, sections 2.5.1 and 8.1).
/// </summary>
internal sealed class NetCdfPacking
{
    private readonly Packing _packing;

    /// <summary>What a negative number lacks, where a signed type holds unsigned values; otherwise 0.</summary>
    private readonly double _wrap;

    public NetCdfPacking(NetCdfInputVariable variable, RasterChoice choice)
    {
        _wrap = WrapOf(variable);
        var marks = NoDataMarks(variable, choice).Select(mark => mark < 0 ? mark + _wrap : mark);
        double scale = Number(variable, "scale_factor") ?? 1;
        double offset = Number(variable, "add_offset") ?? 0;

        // Writers disagree on whether the range of a packed variable is in stored or in unpacked numbers.
        bool isPacked = scale != 1 || offset != 0 || _wrap > 0;
        var valid = isPacked ? new ValidRange(null, null) : ValidRangeOf(variable);
        double least = valid.Least ?? double.NegativeInfinity;
        double most = valid.Most ?? double.PositiveInfinity;
        _packing = new Packing(marks, scale, offset, least, most);
    }

    public void Unpack(Span<double> values)
    {
        if (_wrap > 0)
        {
            foreach (ref double value in values)
                value += value < 0 ? _wrap : 0;
        }
        _packing.Unpack(values);
    }

    private static double WrapOf(NetCdfInputVariable variable)
    {
        bool meansUnsigned = variable.Text("_Unsigned").Equals("true", StringComparison.OrdinalIgnoreCase);
        bool isSigned = variable.Type is SampleType.Int8 or SampleType.Int16 or SampleType.Int32;
        return meansUnsigned && isSigned ? Math.ScaleB(1, 8 * variable.Type.Size()) : 0;
    }

    private static double?[] NoDataMarks(NetCdfInputVariable variable, RasterChoice choice)
    {
        double? fill = Number(variable, "_FillValue") ?? DefaultFill(variable.Type);
        return [fill, .. Numbers(variable, "missing_value"), Number(variable, "nodata_value"), choice.NoData];
    }

    /// <summary>What the netCDF library leaves where nothing was written. Every value of a byte is data.</summary>
    private static double? DefaultFill(SampleType type) =>
        type switch
        {
            SampleType.Int16 => -32767,
            SampleType.UInt16 => ushort.MaxValue,
            SampleType.Int32 => -2147483647,
            SampleType.UInt32 => uint.MaxValue,
            SampleType.Int64 => long.MinValue + 2,
            SampleType.UInt64 => ulong.MaxValue - 1,
            SampleType.Float32 or SampleType.Float64 => 9.969209968386869e36,
            _ => null,
        };

    private static ValidRange ValidRangeOf(NetCdfInputVariable variable) =>
        Numbers(variable, "valid_range") is [var least, var most]
            ? new ValidRange(least, most)
            : new ValidRange(Number(variable, "valid_min"), Number(variable, "valid_max"));

    /// <summary>An attribute that is given as text is read too, and gives a null if it is no number.</summary>
    private static double?[] Numbers(NetCdfInputVariable variable, string attribute)
    {
        string text = variable.Text(attribute);
        if (text.Length > 0)
            return [RasterNumber.Parse(text)];

        return [.. variable.Numbers(attribute)];
    }

    private static double? Number(NetCdfInputVariable variable, string attribute) =>
        Numbers(variable, attribute).FirstOrDefault();

    private sealed record ValidRange(double? Least, double? Most);
}
