using System.Buffers.Binary;
using System.Text;

namespace Inventory.Formats.NetCdf;

/// <summary>Reads the fields of a classic header one after another, and refuses any that cannot be true.</summary>
internal sealed class ClassicFieldReader
{
    private const int MostListItems = 1 << 20;
    private const int MostBytes = 1 << 26;

    private readonly Stream _stream;
    private readonly string _name;

    /// <summary>1, 2 or 5.</summary>
    private readonly int _version;

    public ClassicFieldReader(Stream stream, string name)
    {
        _stream = stream;
        _name = name;
        FileBytes = stream.Length;
        _version = ReadPadded(4)[3];
    }

    public long FileBytes { get; }

    public long Position => _stream.Position;

    /// <summary>A length or a count, unchecked. It has 64 bits in CDF-5.</summary>
    public long ReadSize() => _version == 5 ? ReadInt64() : ReadInt32();

    /// <summary>A place in the file, unchecked. It has 32 bits in CDF-1.</summary>
    public long ReadOffset() => _version > 1 ? ReadInt64() : ReadInt32();

    public int ReadCount(int most)
    {
        long count = ReadSize();
        if (count < 0 || count > most)
            throw Damaged("its header declares an impossible size");
        return (int)count;
    }

    public int ReadListLength(ClassicListTag expected)
    {
        var tag = (ClassicListTag)ReadInt32();
        int length = ReadCount((int)Math.Min(MostListItems, FileBytes / 8));
        bool isAbsent = tag == ClassicListTag.Absent && length == 0;
        if (tag != expected && !isAbsent)
            throw Damaged("its header is out of order");
        return length;
    }

    public string ReadName()
    {
        int length = ReadCount(MostBytes);
        return Encoding.UTF8.GetString(ReadPadded(length));
    }

    public SampleType ReadSampleType() => SampleTypeOf((ClassicType)ReadInt32());

    /// <summary>A string or an array of doubles.</summary>
    public object ReadAttributeValue()
    {
        var type = (ClassicType)ReadInt32();
        var sampleType = SampleTypeOf(type);
        int count = ReadCount(MostBytes / sizeof(double));
        byte[] bytes = ReadPadded(count * sampleType.Size());
        if (type == ClassicType.Char)
            return Encoding.UTF8.GetString(bytes).TrimEnd('\0');

        return sampleType.ToDoubles(bytes, bigEndian: true);
    }

    public InputException Damaged(string cause) => Damage.In(_name, "netCDF", cause);

    private SampleType SampleTypeOf(ClassicType type) =>
        type switch
        {
            ClassicType.Byte => SampleType.Int8,
            ClassicType.Char or ClassicType.UByte => SampleType.UInt8,
            ClassicType.Short => SampleType.Int16,
            ClassicType.UShort => SampleType.UInt16,
            ClassicType.Int => SampleType.Int32,
            ClassicType.UInt => SampleType.UInt32,
            ClassicType.Int64 => SampleType.Int64,
            ClassicType.UInt64 => SampleType.UInt64,
            ClassicType.Float => SampleType.Float32,
            ClassicType.Double => SampleType.Float64,
            _ => throw Damaged("its header names an unknown type"),
        };

    private int ReadInt32() => BinaryPrimitives.ReadInt32BigEndian(ReadPadded(sizeof(int)));

    private long ReadInt64() => BinaryPrimitives.ReadInt64BigEndian(ReadPadded(sizeof(long)));

    /// <summary>Reads so many bytes, and passes the padding up to a multiple of 4.</summary>
    private byte[] ReadPadded(int count)
    {
        if (count > FileBytes - Position)
            throw Damaged("it ends within its header");

        byte[] bytes = new byte[count];
        _stream.ReadExactly(bytes);
        for (int padding = -count & 3; padding > 0; padding--)
            _stream.ReadByte();
        return bytes;
    }
}
