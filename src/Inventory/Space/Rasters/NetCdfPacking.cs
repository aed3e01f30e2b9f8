using Inventory.Formats;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>The attributes that say how a variable's values are packed and which are missing (CF-1.8, sections 2.5.1 and 8.1).</summary>
internal sealed class NetCdfPacking
{
    private readonly Packing _packing;

    /// <summary>What a negative number lacks, where a signed type holds unsigned values; otherwise 0.</summary>
    private readonly double _wrap;

    public NetCdfPacking(NetCdfVariable variable, RasterChoice choice)
    {
        if (
            variable.Text("_Unsigned").Equals("true", StringComparison.OrdinalIgnoreCase)
            && variable.Type is SampleType.Int8 or SampleType.Int16 or SampleType.Int32
        )
            _wrap = Math.ScaleB(1, 8 * variable.Type.Size());
        double?[] marks =
        [
            First("_FillValue") ?? DefaultFill(variable.Type),
            .. All("missing_value"),
            First("nodata_value"),
            choice.NoData,
        ];
        var (scale, offset) = (First("scale_factor") ?? 1, First("add_offset") ?? 0);

        // Writers disagree on whether the range of a packed variable is in stored or in unpacked numbers.
        var (least, most) =
            scale != 1 || offset != 0 || _wrap > 0 ? (null, null)
            : All("valid_range") is [var low, var high] ? (low, high)
            : (First("valid_min"), First("valid_max"));
        _packing = new Packing(
            marks.Select(mark => mark < 0 ? mark + _wrap : mark),
            scale,
            offset,
            least ?? double.NegativeInfinity,
            most ?? double.PositiveInfinity
        );

        double?[] All(string attribute) =>
            variable.Text(attribute) is { Length: > 0 } text
                ? [AsciiHeader.Number(text)]
                : [.. variable.Numbers(attribute).Select(n => (double?)n)];

        double? First(string attribute) => All(attribute).FirstOrDefault();
    }

    public void Unpack(Span<double> values)
    {
        for (int i = 0; _wrap > 0 && i < values.Length; i++)
            values[i] += values[i] < 0 ? _wrap : 0;
        _packing.Unpack(values);
    }

    /// <summary>What the netCDF library leaves in cells that were never written. Every value of a byte is taken as data.</summary>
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
}
