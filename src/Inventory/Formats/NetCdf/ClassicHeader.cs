using System.Buffers.Binary;
using System.Text;
using Inventory.Diagnostics;

namespace Inventory.Formats.NetCdf;

/// <summary>The header of a CDF-1, CDF-2 or CDF-5 file, with every declared size checked against the file's length.</summary>
internal sealed class ClassicHeader
{
    private const int DimensionTag = 10,
        VariableTag = 11,
        AttributeTag = 12,
        CharType = 2;
    private const int MostEntries = 1 << 20,
        MostBytes = 1 << 26,
        MostDimensions = 1024;

    /// <summary>By type code, from 1.</summary>
    private static readonly SampleType[] Types =
    [
        SampleType.Int8,
        SampleType.UInt8,
        SampleType.Int16,
        SampleType.Int32,
        SampleType.Float32,
        SampleType.Float64,
        SampleType.UInt8,
        SampleType.UInt16,
        SampleType.UInt32,
        SampleType.Int64,
        SampleType.UInt64,
    ];

    private readonly Stream _stream;
    private readonly string _name;
    private readonly long _length;
    private readonly int _version;

    public ClassicHeader(Stream stream, string name)
    {
        (_stream, _name, _length) = (stream, name, stream.Length);
        _version = Bytes(4)[3];
        long records = Integer(wide: _version == 5);
        var dimensions = new (string Name, int Length)[ListLength(DimensionTag)];
        for (int i = 0; i < dimensions.Length; i++)
            dimensions[i] = (Name(), Count(int.MaxValue));
        Attributes = ReadAttributes();
        var entries = new List<Entry>();
        for (int left = ListLength(VariableTag); left > 0; left--)
            entries.Add(ReadVariable(dimensions));

        // Slabs are padded to 4 bytes, unless there is a single record variable.
        var slabs = entries.FindAll(e => e.IsRecord);
        double recordBytes = slabs.Count == 1 ? slabs[0].Bytes : slabs.Sum(e => Math.Ceiling(e.Bytes / 4) * 4);
        RecordBytes = (long)recordBytes;
        if (records == -1)
            records = slabs.Count == 0 ? 0 : (long)((_length - slabs[0].Begin) / recordBytes);
        if (records is < 0 or > int.MaxValue)
            throw Damaged("the number of records is impossible");
        foreach (var entry in entries)
        {
            double end = entry.Begin + entry.Bytes + (entry.IsRecord ? (records - 1) * recordBytes : 0);
            if ((records > 0 || !entry.IsRecord) && (entry.Begin < stream.Position || end > _length))
                throw Damaged(
                    $"the values of {Wording.Quote(entry.Variable.Name)} do not lie within its {_length:N0} bytes"
                );
            if (entry.IsRecord)
                entry.Shape[0].Length = (int)records;
            if (!Entries.TryAdd(entry.Variable.Name, entry))
                throw Damaged($"two variables are called {Wording.Quote(entry.Variable.Name)}");
        }
        Variables = entries.ConvertAll(e => e.Variable);
    }

    public Dictionary<string, object> Attributes { get; }

    public List<NetCdfVariable> Variables { get; }

    public Dictionary<string, Entry> Entries { get; } = [];

    /// <summary>From one record of a variable to its next.</summary>
    public long RecordBytes { get; }

    private Entry ReadVariable((string Name, int Length)[] dimensions)
    {
        string name = Name();
        var shape = new (string Name, int Length)[Count(MostDimensions)];
        double values = 1;
        for (int d = 0; d < shape.Length; d++)
        {
            shape[d] = dimensions[Count(dimensions.Length - 1)];
            if (d > 0 && shape[d].Length == 0)
                throw Damaged($"the unlimited dimension of {Wording.Quote(name)} is not its first");
            values *= Math.Max(shape[d].Length, 1);
        }
        var variable = new NetCdfVariable(name, shape, ReadAttributes()) { Type = Types[TypeCode() - 1] };
        Integer(wide: _version == 5); // vsize, which overflows for large variables
        return new Entry(
            variable,
            shape,
            shape is [(_, 0), ..],
            Integer(wide: _version > 1),
            values * variable.Type.Size()
        );
    }

    private Dictionary<string, object> ReadAttributes()
    {
        var attributes = new Dictionary<string, object>();
        for (int left = ListLength(AttributeTag); left > 0; left--)
        {
            string name = Name();
            int code = TypeCode(),
                count = Count(MostBytes / 8);
            var type = Types[code - 1];
            byte[] bytes = Bytes(count * type.Size());
            if (code == CharType)
            {
                attributes[name] = Encoding.UTF8.GetString(bytes).TrimEnd('\0');
                continue;
            }
            double[] values = new double[count];
            type.ToNative(bytes, bigEndian: true);
            type.Widen(bytes, values);
            attributes[name] = values;
        }
        return attributes;
    }

    private int ListLength(int tag)
    {
        long found = Integer(wide: false);
        int count = Count((int)Math.Min(MostEntries, _length / 8));
        return found == tag || (found == 0 && count == 0) ? count : throw Damaged("its header is out of order");
    }

    private int TypeCode() =>
        Integer(wide: false) is var code and >= 1 && code <= Types.Length
            ? (int)code
            : throw Damaged("its header names an unknown type");

    private string Name() => Encoding.UTF8.GetString(Bytes(Count(MostBytes)));

    private int Count(int most) =>
        Integer(wide: _version == 5) is var count and >= 0 && count <= most
            ? (int)count
            : throw Damaged("its header declares an impossible size");

    private long Integer(bool wide) =>
        wide ? BinaryPrimitives.ReadInt64BigEndian(Bytes(8)) : BinaryPrimitives.ReadInt32BigEndian(Bytes(4));

    /// <summary>Also passes the padding after them.</summary>
    private byte[] Bytes(int count)
    {
        if (count > _length - _stream.Position)
            throw Damaged("it ends within its header");
        byte[] bytes = new byte[count];
        _stream.ReadExactly(bytes);
        for (int padding = -count & 3; padding > 0; padding--)
            _stream.ReadByte();
        return bytes;
    }

    private InputException Damaged(string cause) => Damage.In(_name, "netCDF", cause);

    /// <summary>A variable, the offset of its first value, and its size, which for a record variable is that of one record.</summary>
    internal sealed record Entry(
        NetCdfVariable Variable,
        (string Name, int Length)[] Shape,
        bool IsRecord,
        long Begin,
        double Bytes
    );
}
