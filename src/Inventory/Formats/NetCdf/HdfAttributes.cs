using System.Runtime.InteropServices;
using PureHDF;

namespace Inventory.Formats.NetCdf;

/// <summary>Reads HDF5 attributes as netCDF's: each a string or an array of doubles.</summary>
internal static class HdfAttributes
{
    public const string ScaleClass = "CLASS";
    public const string ScaleName = "NAME";
    public const string DimensionList = "DIMENSION_LIST";
    public const string DimensionId = "_Netcdf4Dimid";
    public const string DimensionIds = "_Netcdf4Coordinates";

    /// <summary>What the libraries write for their own use.</summary>
    private static readonly string[] Bookkeeping =
    [
        ScaleClass,
        ScaleName,
        DimensionList,
        DimensionId,
        DimensionIds,
        "REFERENCE_LIST",
        "_NCProperties",
        "_nc3_strict",
    ];

    /// <summary>Those that a user of netCDF would see, and that hold text or numbers.</summary>
    public static Dictionary<string, object> ReadAll(IEnumerable<IH5Attribute> attributes)
    {
        var values = new Dictionary<string, object>();
        foreach (var attribute in attributes)
        {
            if (!Bookkeeping.Contains(attribute.Name) && Read(attribute) is { } value)
                values[attribute.Name] = value;
        }
        return values;
    }

    /// <summary>Null if it holds neither text nor numbers.</summary>
    public static object? Read(IH5Attribute attribute)
    {
        bool isEmpty = attribute.Space.Type == H5DataspaceType.Null || attribute.Space.Dimensions.Contains(0UL);
        if (IsText(attribute.Type))
            return isEmpty ? "" : ReadText(attribute);

        if (SampleTypeOf(attribute.Type) is not { } type)
            return null;

        return isEmpty ? Array.Empty<double>() : ReadNumbers(attribute, type);
    }

    /// <summary>Null unless it is a number or a single character.</summary>
    public static SampleType? SampleTypeOf(IH5DataType type) =>
        type.Class switch
        {
            H5DataTypeClass.FixedPoint => Samples.Integer(type.Size, type.FixedPoint.IsSigned),
            H5DataTypeClass.FloatingPoint => Samples.Float(type.Size),
            H5DataTypeClass.String when type.Size == 1 => SampleType.UInt8,
            _ => null,
        };

    private static bool IsText(IH5DataType type) =>
        type.Class == H5DataTypeClass.String
        || (type.Class == H5DataTypeClass.VariableLength && type.VariableLength.BaseType.Size == 1);

    /// <summary>An array of characters is one text. An array of strings becomes its lines.</summary>
    private static string ReadText(IH5Attribute attribute)
    {
        string separator = attribute.Type.Size == 1 ? "" : "\n";
        return string.Join(separator, attribute.Read<string[]>()).TrimEnd('\0');
    }

    private static double[] ReadNumbers(IH5Attribute attribute, SampleType type)
    {
        byte[] bytes = type.Size() switch
        {
            1 => ReadBytes<sbyte>(attribute),
            2 => ReadBytes<short>(attribute),
            4 => ReadBytes<int>(attribute),
            _ => ReadBytes<long>(attribute),
        };
        double[] values = new double[bytes.Length / type.Size()];
        type.Widen(bytes, values);
        return values;
    }

    private static byte[] ReadBytes<T>(IH5Attribute attribute)
        where T : unmanaged => MemoryMarshal.AsBytes(attribute.Read<T[]>().AsSpan()).ToArray();
}
