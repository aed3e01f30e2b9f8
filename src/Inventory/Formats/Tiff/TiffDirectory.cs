using System.Text;

namespace Inventory.Formats.Tiff;

/// <summary>The tags of the first image in a TIFF or BigTIFF file. Later images are overviews and masks.</summary>
internal sealed class TiffDirectory
{
    private const int MostValues = 1 << 24;

    private readonly Stream _stream;
    private readonly string _name;
    private readonly Dictionary<TiffTag, (SampleType Type, int Count, double Offset)> _tags = [];

    public TiffDirectory(Stream stream, string name)
    {
        (_stream, _name, Length) = (stream, name, stream.Length);
        BigEndian = Bytes(0, 1)[0] == 'M';
        bool big = Read(2, SampleType.UInt16, 1)[0] == 43;
        var word = big ? SampleType.UInt64 : SampleType.UInt32;
        double at = Read(word.Size(), word, 1)[0],
            entries = Read(at, big ? word : SampleType.UInt16, 1)[0];
        at += big ? 8 : 2;
        for (int i = 0; i < Math.Min(entries, ushort.MaxValue); i++, at += 4 + (2 * word.Size()))
        {
            double[] head = Read(at, SampleType.UInt16, 2),
                tail = Read(at + 4, word, 2);
            if (!Enum.IsDefined((TiffTag)head[0]))
                continue;
            SampleType? known = head[1] switch
            {
                1 or 2 or 7 => SampleType.UInt8,
                3 => SampleType.UInt16,
                4 => SampleType.UInt32,
                8 => SampleType.Int16,
                9 => SampleType.Int32,
                11 => SampleType.Float32,
                12 => SampleType.Float64,
                16 or 17 => SampleType.UInt64,
                _ => null,
            };
            if (known is not { } type || tail[0] > MostValues)
                throw Damaged($"tag {head[0]} has an impossible type or size");
            _tags[(TiffTag)head[0]] = (
                type,
                (int)tail[0],
                tail[0] * type.Size() <= word.Size() ? at + 4 + word.Size() : tail[1]
            );
        }
    }

    public bool BigEndian { get; }

    public long Length { get; }

    /// <summary>Empty if the tag is absent.</summary>
    public double[] this[TiffTag tag] =>
        _tags.TryGetValue(tag, out var entry) ? Read(entry.Offset, entry.Type, entry.Count) : [];

    public static bool IsOne(ReadOnlySpan<byte> start) =>
        start is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    public double Number(TiffTag tag, double otherwise) => this[tag] is [var first, ..] ? first : otherwise;

    public string Text(TiffTag tag) =>
        _tags.TryGetValue(tag, out var entry)
            ? Encoding.UTF8.GetString(Bytes(entry.Offset, entry.Count)).TrimEnd('\0')
            : "";

    public InputException Damaged(string cause) => Damage.In(_name, "TIFF", cause);

    private double[] Read(double offset, SampleType type, int count)
    {
        byte[] bytes = Bytes(offset, count * type.Size());
        double[] values = new double[count];
        type.ToNative(bytes, BigEndian);
        type.Widen(bytes, values);
        return values;
    }

    private byte[] Bytes(double offset, int count)
    {
        if (offset + count > Length)
            throw Damaged("its tags lie beyond its end");
        byte[] bytes = new byte[count];
        _stream.Position = (long)offset;
        _stream.ReadExactly(bytes);
        return bytes;
    }
}
