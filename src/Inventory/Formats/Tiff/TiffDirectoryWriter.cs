using System.Text;

namespace Inventory.Formats.Tiff;

/// <summary>
/// The tags of a little-endian TIFF with one image. They follow the pixels, so the file's size is known by then
/// and only a file that needs BigTIFF's 64-bit offsets gets them.
/// </summary>
internal sealed class TiffDirectoryWriter(bool big)
{
    /// <summary>To be left free at the start of the file: room for either kind of header.</summary>
    public const int HeaderBytes = 16;

    private const ushort Ascii = 2,
        Short = 3,
        Long = 4,
        Double = 12,
        Long8 = 16;

    private readonly SortedDictionary<ushort, (ushort Type, int Count, byte[] Bytes)> _tags = [];

    private int OffsetBytes => big ? 8 : 4;

    public void Shorts(ushort tag, params int[] values) =>
        Add(tag, Short, values, (writer, value) => writer.Write(checked((ushort)value)));

    public void Longs(ushort tag, params int[] values) =>
        Add(tag, Long, values, (writer, value) => writer.Write(value));

    public void Offsets(ushort tag, long[] values) => Add(tag, big ? Long8 : Long, values, WriteOffset);

    public void Doubles(ushort tag, params double[] values) =>
        Add(tag, Double, values, (writer, value) => writer.Write(value));

    public void Text(ushort tag, string text) =>
        Add(tag, Ascii, Encoding.UTF8.GetBytes(text + "\0"), (writer, value) => writer.Write(value));

    /// <summary>Appends the values that do not fit in their entries, then the entries, and fills in the header.</summary>
    public void Write(Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        long Aligned()
        {
            writer.Write(new byte[-stream.Position & 7]);
            return stream.Position;
        }

        var places = new Dictionary<ushort, long>();
        foreach (var (tag, entry) in _tags.Where(t => t.Value.Bytes.Length > OffsetBytes))
        {
            places[tag] = Aligned();
            writer.Write(entry.Bytes);
        }

        long directory = Aligned();
        if (big)
            writer.Write((long)_tags.Count);
        else
            writer.Write((ushort)_tags.Count);
        foreach (var (tag, (type, count, bytes)) in _tags)
        {
            writer.Write(tag);
            writer.Write(type);
            WriteOffset(writer, count);
            if (places.TryGetValue(tag, out long place))
                WriteOffset(writer, place);
            else
                writer.Write([.. bytes, .. new byte[OffsetBytes - bytes.Length]]);
        }
        WriteOffset(writer, 0);

        stream.Position = 0;
        writer.Write(big ? "II+\0\b\0\0\0"u8 : "II*\0"u8);
        WriteOffset(writer, directory);
    }

    private void WriteOffset(BinaryWriter writer, long value)
    {
        if (big)
            writer.Write(value);
        else
            writer.Write(checked((uint)value));
    }

    private void Add<T>(ushort tag, ushort type, T[] values, Action<BinaryWriter, T> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var value in values)
            write(writer, value);
        if (values.Length > 0)
            _tags.Add(tag, (type, values.Length, bytes.ToArray()));
    }
}
