using System.Text;

namespace Inventory.Formats.Tiff;

/// <summary>
/// Writes the tags of a little-endian TIFF with one image. They follow the pixels, so the file's size is known by then
/// and only a file that needs BigTIFF's 64-bit offsets gets them.
/// </summary>
internal sealed class TiffDirectoryWriter(bool big)
{
    /// <summary>To be left free at the start of the file: room for either kind of header.</summary>
    public const int HeaderBytes = 16;

    private readonly SortedDictionary<ushort, TagValues> _tags = [];

    /// <summary>The byte order, and version 42.</summary>
    private static ReadOnlySpan<byte> ClassicSignature => [(byte)'I', (byte)'I', 42, 0];

    /// <summary>The byte order, version 43, and offsets of 8 bytes.</summary>
    private static ReadOnlySpan<byte> BigSignature => [(byte)'I', (byte)'I', 43, 0, 8, 0, 0, 0];

    /// <summary>The size of an offset or a count, and the room for values within an entry.</summary>
    private int WordBytes => big ? 8 : 4;

    public void Shorts(ushort tag, params int[] values) =>
        Add(tag, TiffFieldType.Short, values, (writer, value) => writer.Write(checked((ushort)value)));

    public void Longs(ushort tag, params int[] values) =>
        Add(tag, TiffFieldType.Long, values, (writer, value) => writer.Write(value));

    public void Offsets(ushort tag, long[] values) =>
        Add(tag, big ? TiffFieldType.Long8 : TiffFieldType.Long, values, WriteWord);

    public void Doubles(ushort tag, params double[] values) =>
        Add(tag, TiffFieldType.Double, values, (writer, value) => writer.Write(value));

    public void Text(ushort tag, string text) =>
        Add(tag, TiffFieldType.Ascii, Encoding.UTF8.GetBytes(text + "\0"), (writer, value) => writer.Write(value));

    /// <summary>Appends the values that do not fit in their entries, then the entries; fills in the header.</summary>
    public void Write(Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        var offsets = new Dictionary<ushort, long>();
        foreach (var (tag, values) in _tags)
        {
            if (values.Bytes.Length <= WordBytes)
                continue;

            Align(writer, stream.Position);
            offsets[tag] = stream.Position;
            writer.Write(values.Bytes);
        }

        Align(writer, stream.Position);
        long directory = stream.Position;
        WriteEntries(writer, offsets);

        stream.Position = 0;
        writer.Write(big ? BigSignature : ClassicSignature);
        WriteWord(writer, directory);
    }

    /// <summary>Writes zeros up to a multiple of 8 bytes.</summary>
    private static void Align(BinaryWriter writer, long position) => writer.Write(new byte[-position & 7]);

    private void WriteEntries(BinaryWriter writer, Dictionary<ushort, long> offsets)
    {
        if (big)
            writer.Write((long)_tags.Count);
        else
            writer.Write((ushort)_tags.Count);

        foreach (var (tag, values) in _tags)
        {
            writer.Write(tag);
            writer.Write((ushort)values.Type);
            WriteWord(writer, values.Count);
            if (offsets.TryGetValue(tag, out long offset))
            {
                WriteWord(writer, offset);
            }
            else
            {
                writer.Write(values.Bytes);
                writer.Write(new byte[WordBytes - values.Bytes.Length]);
            }
        }
        WriteWord(writer, 0); // no image follows
    }

    private void WriteWord(BinaryWriter writer, long value)
    {
        if (big)
            writer.Write(value);
        else
            writer.Write(checked((uint)value));
    }

    /// <summary>A tag with no values is left out.</summary>
    private void Add<T>(ushort tag, TiffFieldType type, T[] values, Action<BinaryWriter, T> write)
    {
        if (values.Length == 0)
            return;

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var value in values)
            write(writer, value);
        _tags.Add(tag, new TagValues(type, values.Length, bytes.ToArray()));
    }

    private sealed record TagValues(TiffFieldType Type, int Count, byte[] Bytes);
}
