using System.Buffers.Binary;
using System.Runtime.InteropServices;
using PureHDF;
using PureHDF.VOL.Native;

namespace Inventory.Formats.NetCdf;

/// <summary>How netCDF-4 keeps its variables, dimensions and attributes in the root group of an HDF5 file.</summary>
internal static class HdfHeader
{
    /// <summary>Marks a variable that has the name of a dimension without being its coordinate.</summary>
    private const string NotCoordinate = "_nc4_non_coord_";

    private static readonly string[] Bookkeeping =
    [
        "CLASS",
        "NAME",
        "DIMENSION_LIST",
        "REFERENCE_LIST",
        "_Netcdf4Dimid",
        "_Netcdf4Coordinates",
        "_NCProperties",
        "_nc3_strict",
    ];

    /// <summary>The length that the superblock declares; 0 where its offsets are not the usual 8 bytes.</summary>
    public static ulong DeclaredLength(Stream stream)
    {
        Span<byte> block = stackalloc byte[52];
        stream.ReadExactly(block);
        stream.Position = 0;
        var (offsetSize, at) = block[8] switch
        {
            0 => (block[13], 40),
            1 => (block[13], 44),
            _ => (block[9], 28),
        };
        return offsetSize == 8 ? BinaryPrimitives.ReadUInt64LittleEndian(block[at..]) : 0;
    }

    /// <summary>Those that hold numbers or characters.</summary>
    public static IEnumerable<(NetCdfVariable Variable, NativeDataset Dataset)> Variables(NativeFile file)
    {
        var datasets = file.Children()
            .OfType<NativeDataset>()
            .Select(d => (Dataset: d, Attributes: d.Attributes().ToDictionary(a => a.Name)))
            .ToList();
        var byId = new Dictionary<double, string>();
        foreach (var (dataset, attributes) in datasets)
        {
            if (
                attributes.ContainsKey("CLASS")
                && Value(attributes.GetValueOrDefault("_Netcdf4Dimid")) is double[] and [var id]
            )
                byId[id] = dataset.Name;
        }
        var byReference = new Dictionary<NativeObjectReference1, string>();
        foreach (var (dataset, attributes) in datasets)
        {
            bool dimensionOnly =
                Value(attributes.GetValueOrDefault("NAME")) is string note
                && note.StartsWith("This is a netCDF dimension but not", StringComparison.Ordinal);
            if (
                dimensionOnly
                || TypeOf(dataset.Type) is not { } type
                || dataset.Layout.Class == H5DataLayoutClass.VirtualStorage
            )
                continue;
            string[] names =
                Value(attributes.GetValueOrDefault("_Netcdf4Coordinates")) is double[] ids && ids.All(byId.ContainsKey)
                    ? [.. ids.Select(id => byId[id])]
                : attributes.TryGetValue("DIMENSION_LIST", out var list)
                    ?
                    [
                        .. list.Read<NativeObjectReference1[][]>()
                            .Select(scales => scales is [var scale, ..] ? NameOf(scale) : ""),
                    ]
                : attributes.ContainsKey("CLASS") ? [dataset.Name]
                : [];
            (string, int)[] shape =
            [
                .. dataset.Space.Dimensions.Select(
                    (length, d) => (d < names.Length ? names[d] : "", checked((int)length))
                ),
            ];
            string name = dataset.Name.StartsWith(NotCoordinate, StringComparison.Ordinal)
                ? dataset.Name[NotCoordinate.Length..]
                : dataset.Name;
            yield return (new NetCdfVariable(name, shape, Attributes(attributes.Values)) { Type = type }, dataset);
        }

        string NameOf(NativeObjectReference1 scale) =>
            byReference.TryGetValue(scale, out string? known)
                ? known
                : byReference[scale] = file.Get(scale).Name.TrimStart('/');
    }

    public static Dictionary<string, object> Attributes(IEnumerable<IH5Attribute> attributes)
    {
        var values = new Dictionary<string, object>();
        foreach (var attribute in attributes)
        {
            if (!Bookkeeping.Contains(attribute.Name) && Value(attribute) is { } value)
                values[attribute.Name] = value;
        }
        return values;
    }

    private static object? Value(IH5Attribute? attribute)
    {
        if (attribute is null)
            return null;
        bool empty = attribute.Space.Type == H5DataspaceType.Null || attribute.Space.Dimensions.Contains(0UL);
        if (
            attribute.Type.Class == H5DataTypeClass.String
            || (
                attribute.Type.Class == H5DataTypeClass.VariableLength
                && attribute.Type.VariableLength.BaseType.Size == 1
            )
        )
            return empty
                ? ""
                : string.Join(attribute.Type.Size == 1 ? "" : "\n", attribute.Read<string[]>()).TrimEnd('\0');
        if (TypeOf(attribute.Type) is not { } type)
            return null;
        if (empty)
            return Array.Empty<double>();
        byte[] bytes = type.Size() switch
        {
            1 => Bytes<sbyte>(attribute),
            2 => Bytes<short>(attribute),
            4 => Bytes<int>(attribute),
            _ => Bytes<long>(attribute),
        };
        double[] values = new double[bytes.Length / type.Size()];
        type.Widen(bytes, values);
        return values;
    }

    private static byte[] Bytes<T>(IH5Attribute attribute)
        where T : unmanaged => MemoryMarshal.AsBytes(attribute.Read<T[]>().AsSpan()).ToArray();

    private static SampleType? TypeOf(IH5DataType type) =>
        type.Class switch
        {
            H5DataTypeClass.FixedPoint => Samples.Integer(type.Size, type.FixedPoint.IsSigned),
            H5DataTypeClass.FloatingPoint => Samples.Float(type.Size),
            H5DataTypeClass.String when type.Size == 1 => SampleType.UInt8,
            _ => null,
        };
}
