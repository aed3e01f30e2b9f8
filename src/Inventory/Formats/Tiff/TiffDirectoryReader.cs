using System.Text;

namespace Inventory.Formats.Tiff;

/// <summary>
/// Reads the tags of the first image in a TIFF or BigTIFF file. Later images are overviews and masks.
/// Offsets are doubles here, so that no sum of a damaged file's numbers can overflow.
/// </summary>
internal sealed class TiffDirectoryReader
{
    private const int ClassicVersion = 42;
    private const int BigVersion = 43;
    private const int MostValues = 1 << 24;

    /// <summary>An entry is its tag and type in so many bytes, then a word each for its count and its value.</summary>
    private const int TagAndTypeBytes = 4;

    private readonly Stream _stream;
    private readonly Dictionary<TiffTag, TagValues> _tags = [];

    /// <summary>The type of offsets and counts.</summary>
    private readonly SampleType _word;

    public TiffDirectoryReader(Stream stream, string name)
    {
        _stream = stream;
        FileName = name;
        FileBytes = stream.Length;
        BigEndian = ReadBytes(0, 1)[0] == 'M';
        bool isBig = ReadNumber(2, SampleType.UInt16) == BigVersion;
        _word = isBig ? SampleType.UInt64 : SampleType.UInt32;

        // The header's second word points to the directory, which starts with the number of its entries.
        double directory = ReadNumber(_word.Size(), _word);
        var countType = isBig ? SampleType.UInt64 : SampleType.UInt16;
        double entries = Math.Min(ReadNumber(directory, countType), ushort.MaxValue);

        double firstEntry = directory + countType.Size();
        int entryBytes = TagAndTypeBytes + (2 * _word.Size());
        for (int i = 0; i < entries; i++)
            ReadEntry(firstEntry + (i * entryBytes));
    }

    /// <summary>What messages call the file.</summary>
    public string FileName { get; }

    public long FileBytes { get; }

    public bool BigEndian { get; }

    /// <summary>Whether a file that starts with these bytes is a TIFF.</summary>
    public static bool IsOne(ReadOnlySpan<byte> start) =>
        start is [(byte)'I', (byte)'I', ClassicVersion or BigVersion, 0, ..]
        || start is [(byte)'M', (byte)'M', 0, ClassicVersion or BigVersion, ..];

    /// <summary>Empty if the tag is absent.</summary>
    public double[] Numbers(TiffTag tag) =>
        _tags.TryGetValue(tag, out var values) ? ReadNumbers(values.Offset, values.Type, values.Count) : [];

    public double Number(TiffTag tag, double otherwise) => Numbers(tag) is [var first, ..] ? first : otherwise;

    /// <summary>Empty if the tag is absent.</summary>
    public string Text(TiffTag tag)
    {
        if (!_tags.TryGetValue(tag, out var values))
            return "";

        return Encoding.UTF8.GetString(ReadBytes(values.Offset, values.Count)).TrimEnd('\0');
    }

    public InputException Damaged(string cause) => Damage.In(FileName, "TIFF", cause);

    private static SampleType? SampleTypeOf(TiffFieldType type) =>
        type switch
        {
            TiffFieldType.Byte or TiffFieldType.Ascii or TiffFieldType.Undefined => SampleType.UInt8,
            TiffFieldType.Short => SampleType.UInt16,
            TiffFieldType.Long => SampleType.UInt32,
            TiffFieldType.SignedShort => SampleType.Int16,
            TiffFieldType.SignedLong => SampleType.Int32,
            TiffFieldType.Float => SampleType.Float32,
            TiffFieldType.Double => SampleType.Float64,
            TiffFieldType.Long8 or TiffFieldType.SignedLong8 => SampleType.UInt64,
            _ => null,
        };

    private void ReadEntry(double entry)
    {
        double countAt = entry + TagAndTypeBytes;
        double valueAt = countAt + _word.Size();
        var tag = (TiffTag)ReadNumber(entry, SampleType.UInt16);
        var fieldType = (TiffFieldType)ReadNumber(entry + sizeof(ushort), SampleType.UInt16);
        double count = ReadNumber(countAt, _word);
        double pointer = ReadNumber(valueAt, _word);
        if (!Enum.IsDefined(tag))
            return;

        if (SampleTypeOf(fieldType) is not { } type || count > MostValues)
            throw Damaged($"tag {(int)tag} has an impossible type or size");

        bool fitsInEntry = count * type.Size() <= _word.Size();
        _tags[tag] = new TagValues(type, (int)count, fitsInEntry ? valueAt : pointer);
    }

    private double ReadNumber(double offset, SampleType type) => ReadNumbers(offset, type, 1)[0];

    private double[] ReadNumbers(double offset, SampleType type, int count) =>
        type.ToDoubles(ReadBytes(offset, count * type.Size()), BigEndian);

    private byte[] ReadBytes(double offset, int count)
    {
        if (offset + count > FileBytes)
            throw Damaged("its tags lie beyond its end");

        byte[] bytes = new byte[count];
        _stream.Position = (long)offset;
        _stream.ReadExactly(bytes);
        return bytes;
    }

    private sealed record TagValues(SampleType Type, int Count, double Offset);
}
