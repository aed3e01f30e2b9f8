using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Formats;

namespace Inventory.Space.Rasters;

/// <summary>
/// An Esri ASCII grid: numbers between blanks, from the north-west, with line breaks anywhere.
/// Only each row's offset is held.
/// </summary>
internal sealed partial class AsciiRaster(
    RasterAxes axes,
    Stream stream,
    string name,
    long[] rowOffsets,
    Packing packing
) : Raster(axes.Lon, axes.Lat)
{
    private const int MostRowBytes = 1 << 28;
    private const int MostPrjBytes = 1 << 16;

    private byte[] _buffer = [];

    public static AsciiRaster Of(FileStream stream, string name, RasterChoice choice)
    {
        if (choice.Variable is not (null or "1"))
        {
            throw RasterError.In(
                name,
                $"An Esri ASCII grid has one unnamed band, so there is no {Wording.Quote(choice.Variable)} to choose. "
                    + "Leave the name out."
            );
        }

        var header = new AsciiHeader(stream, name);
        CheckNotProjected(stream.Name, name);
        var axes = header.Axes();
        long[] rowOffsets = AsciiRowIndex.Build(stream, header, name);
        return new AsciiRaster(axes, stream, name, rowOffsets, new Packing([header.NoData, choice.NoData]));
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        for (int row = 0; row < rows; row++)
        {
            int rowInFile = FromNorth(firstRow + row);
            long start = rowOffsets[rowInFile];
            var text = ReadText(start, rowOffsets[rowInFile + 1] - start);
            var rowValues = values.Slice(row * columns, columns);
            ParseRow(text, start, firstColumn, rowValues);
            packing.Unpack(rowValues);
        }
    }

    public override void Dispose() => stream.Dispose();

    private static void CheckNotProjected(string path, string name)
    {
        var prj = new FileInfo(Path.ChangeExtension(path, ".prj"));
        if (!prj.Exists || prj.Length is 0 or >= MostPrjBytes)
            return;

        var system = ProjectedSystem().Match(File.ReadAllText(prj.FullName));
        if (system.Success)
        {
            string title = system.Groups["title"].Value;
            throw RasterError.NeedsWarping(name, $"is projected, in {Wording.Quote(title)} by its .prj file");
        }
    }

    /// <summary>The text of a row, followed by enough zeros for the scanner's last step.</summary>
    private ReadOnlySpan<byte> ReadText(long offset, long length)
    {
        const int Padding = AsciiWordScanner.Width;
        if (length > MostRowBytes)
            throw Damage.In(name, "Esri ASCII", "one row takes more than 256 MiB");

        if (_buffer.Length < length + Padding)
            _buffer = new byte[(2 * length) + Padding];
        stream.Position = offset;
        stream.ReadExactly(_buffer, 0, (int)length);
        _buffer.AsSpan((int)length, Padding).Clear();
        return _buffer.AsSpan(0, (int)length + Padding);
    }

    private void ParseRow(ReadOnlySpan<byte> text, long offset, int firstColumn, Span<double> values)
    {
        var scanner = new AsciiWordScanner();

        // The next word's place among the values, which is negative until the first column is reached.
        int place = -firstColumn;
        for (int at = 0; place < values.Length; at += AsciiWordScanner.Width)
        {
            uint starts = scanner.NextStarts(text[at..]);
            int words = BitOperations.PopCount(starts);
            if (place + words <= 0)
            {
                place += words;
                continue;
            }

            while (starts != 0 && place < values.Length)
            {
                int start = at + BitOperations.TrailingZeroCount(starts);
                if (place >= 0)
                    values[place] = ParseWord(text[start..], offset + start);
                starts &= starts - 1;
                place++;
            }
        }
    }

    /// <summary>The number with which the text starts. The quickest parser is tried first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ParseWord(ReadOnlySpan<byte> text, long offset)
    {
        // The word must end where the number does, and be more than a sign.
        if (Utf8Parser.TryParse(text, out int whole, out int used) && text[used] <= ' ' && text[used - 1] >= '0')
            return whole;

        if (Utf8Parser.TryParse(text, out double value, out used) && text[used] <= ' ')
            return value;

        return ParseUnusualWord(text, offset);
    }

    private double ParseUnusualWord(ReadOnlySpan<byte> text, long offset)
    {
        int length = text.IndexOfAnyInRange((byte)0, (byte)' ');
        string word = Encoding.UTF8.GetString(text[..length]);
        if (RasterNumber.Parse(word) is { } value)
            return value;

        throw new InputException(
            new Origin(name, LineAt(offset)),
            $"{Wording.Quote(word)} is not a number. Where there is no data, write the header's NODATA_value."
        );
    }

    /// <summary>The line of the file, from 1, that holds a byte. Counting overwrites the buffer.</summary>
    private int LineAt(long offset)
    {
        int line = 1;
        stream.Position = 0;
        while (true)
        {
            int wanted = (int)Math.Min(_buffer.Length, offset - stream.Position);
            int read = stream.Read(_buffer, 0, wanted);
            if (read == 0)
                return line;

            line += _buffer.AsSpan(0, read).Count((byte)'\n');
        }
    }

    [GeneratedRegex("""\A\s*PROJCR?S\s*\[\s*"(?<title>[^"]*)""")]
    private static partial Regex ProjectedSystem();
}
