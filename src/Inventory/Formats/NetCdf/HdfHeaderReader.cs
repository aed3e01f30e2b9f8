using System.Buffers.Binary;
using PureHDF;
using PureHDF.VOL.Native;

namespace Inventory.Formats.NetCdf;

/// <summary>Finds the variables and dimensions that netCDF-4 keeps in the root group of an HDF5 file.</summary>
internal sealed class HdfHeaderReader
{
    /// <summary>Marks a variable that has the name of a dimension without being its coordinate.</summary>
    private const string NotCoordinatePrefix = "_nc4_non_coord_";

    /// <summary>Marks a dataset that stands for a dimension with no coordinate variable.</summary>
    private const string BareDimensionNote = "This is a netCDF dimension but not";

    private readonly NativeFile _file;
    private readonly Dictionary<double, string> _dimensionsById = [];
    private readonly Dictionary<NativeObjectReference1, string> _dimensionsByReference = [];

    private HdfHeaderReader(NativeFile file) => _file = file;

    /// <summary>The length that the superblock declares; 0 where its offsets are not the usual 8 bytes.</summary>
    public static ulong DeclaredLength(Stream stream)
    {
        Span<byte> superblock = stackalloc byte[52];
        stream.ReadExactly(superblock);
        stream.Position = 0;

        byte version = superblock[8];
        byte offsetBytes = version <= 1 ? superblock[13] : superblock[9];
        int lengthAt = version switch
        {
            0 => 40,
            1 => 44,
            _ => 28,
        };
        return offsetBytes == sizeof(ulong) ? BinaryPrimitives.ReadUInt64LittleEndian(superblock[lengthAt..]) : 0;
    }

    /// <summary>Those that are variables of numbers or characters.</summary>
    public static IEnumerable<HdfDataset> Datasets(NativeFile file)
    {
        var header = new HdfHeaderReader(file);
        var members = file.Children().OfType<NativeDataset>().Select(dataset => new GroupMember(dataset)).ToList();
        foreach (var member in members)
            header.NoteDimensionId(member);

        foreach (var member in members)
        {
            if (header.VariableOf(member) is { } variable)
                yield return new HdfDataset(variable, member.Dataset);
        }
    }

    private void NoteDimensionId(GroupMember member)
    {
        if (member.IsDimension && member.Value(HdfAttributes.DimensionId) is double[] and [var id])
            _dimensionsById[id] = member.Dataset.Name;
    }

    private NetCdfInputVariable? VariableOf(GroupMember member)
    {
        var dataset = member.Dataset;
        if (IsBareDimension(member) || HdfAttributes.SampleTypeOf(dataset.Type) is not { } type)
            return null;
        if (dataset.Layout.Class == H5DataLayoutClass.VirtualStorage)
            return null;

        string[] names = DimensionNames(member);
        ulong[] lengths = dataset.Space.Dimensions;
        var shape = new (string Name, int Length)[lengths.Length];
        for (int d = 0; d < shape.Length; d++)
            shape[d] = (d < names.Length ? names[d] : "", checked((int)lengths[d]));

        var attributes = HdfAttributes.ReadAll(member.Attributes.Values);
        return new NetCdfInputVariable(VariableName(dataset.Name), shape, attributes) { Type = type };
    }

    private static bool IsBareDimension(GroupMember member) =>
        member.Value(HdfAttributes.ScaleName) is string note
        && note.StartsWith(BareDimensionNote, StringComparison.Ordinal);

    private static string VariableName(string datasetName) =>
        datasetName.StartsWith(NotCoordinatePrefix, StringComparison.Ordinal)
            ? datasetName[NotCoordinatePrefix.Length..]
            : datasetName;

    /// <summary>By netCDF's ids, or else by HDF5's references. A coordinate may have neither, and be its own.</summary>
    private string[] DimensionNames(GroupMember member)
    {
        if (member.Value(HdfAttributes.DimensionIds) is double[] ids && ids.All(_dimensionsById.ContainsKey))
            return Array.ConvertAll(ids, id => _dimensionsById[id]);

        if (member.Attributes.TryGetValue(HdfAttributes.DimensionList, out var list))
            return Array.ConvertAll(list.Read<NativeObjectReference1[][]>(), NameOfFirst);

        return member.IsDimension ? [member.Dataset.Name] : [];
    }

    /// <summary>HDF5 lets a dimension have any number of scales. netCDF gives it one.</summary>
    private string NameOfFirst(NativeObjectReference1[]? scales)
    {
        if (scales is not [var scale, ..])
            return "";

        if (!_dimensionsByReference.TryGetValue(scale, out string? name))
        {
            name = _file.Get(scale).Name.TrimStart('/');
            _dimensionsByReference[scale] = name;
        }
        return name;
    }

    /// <summary>A dataset of the root group, which may be a variable, a dimension or both.</summary>
    private sealed class GroupMember(NativeDataset dataset)
    {
        public NativeDataset Dataset { get; } = dataset;

        public Dictionary<string, IH5Attribute> Attributes { get; } = dataset.Attributes().ToDictionary(a => a.Name);

        public bool IsDimension => Attributes.ContainsKey(HdfAttributes.ScaleClass);

        public object? Value(string name) =>
            Attributes.TryGetValue(name, out var attribute) ? HdfAttributes.Read(attribute) : null;
    }
}
