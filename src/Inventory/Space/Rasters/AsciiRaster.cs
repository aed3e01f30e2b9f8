using System.Buffers.Text;
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Formats;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>An Esri ASCII grid: numbers between blanks, from the north-west, with line breaks anywhere. Only each row's offset is held.</summary>
internal sealed partial class AsciiRaster(
    Axis lon,
    Axis lat,
    Stream stream,
    string name,
    long[] offsets,
    Packing packing
) : Raster(lon, lat)
{
    private const int Lanes = 16,
        MostRowBytes = 1 << 28;

    private byte[] _text = [];

    public static Raster Of(FileStream stream, string name, RasterChoice choice)
    {
        if (choice.Variable is not (null or "1"))
            throw new InputException(
                new Origin(name),
                $"An Esri ASCII grid has one unnamed band, so there is no {Wording.Quote(choice.Variable)} to choose. Leave the name out."
            );
        var header = new AsciiHeader(stream, name);
        RefuseProjection(stream.Name, name);
        var (lon, lat) = header.Place();
        return new AsciiRaster(
            lon,
            lat,
            stream,
            name,
            FindRows(stream, header, name),
            new Packing([header.NoData, choice.NoData])
        );
    }

    public override void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values)
    {
        for (int row = 0; row < rows; row++)
        {
            int line = Lat.Count - 1 - firstRow - row;
            long length = offsets[line + 1] - offsets[line];
            if (length > MostRowBytes)
                throw Damage.In(name, "Esri ASCII", "one row takes more than 256 MiB");
            if (_text.Length < length + Lanes)
                _text = new byte[(2 * length) + Lanes];
            stream.Position = offsets[line];
            stream.ReadExactly(_text, 0, (int)length);
            _text.AsSpan((int)length, Lanes).Clear();
            var target = values.Slice(row * columns, columns);
            Parse(_text.AsSpan(0, (int)length + Lanes), offsets[line], firstColumn, target);
            packing.Unpack(target);
        }
    }

    public override void Dispose() => stream.Dispose();

    /// <summary>A bit for each of 16 bytes at which a word starts. <paramref name="inWord"/> carries the last byte's state to the next call.</summary>
    private static uint WordStarts(ReadOnlySpan<byte> text, ref uint inWord)
    {
        uint marks = Vector128
            .GreaterThan(Vector128.Create(text), Vector128.Create((byte)' '))
            .ExtractMostSignificantBits();
        uint starts = marks & ~((marks << 1) | inWord);
        inWord = marks >> (Lanes - 1);
        return starts;
    }

    /// <summary>Where each row starts and the last one ends, by counting words.</summary>
    private static long[] FindRows(FileStream stream, AsciiHeader header, string name)
    {
        long[] offsets = new long[header.Rows + 1];
        byte[] buffer = new byte[1 << 18];
        long words = 0,
            position = stream.Position = header.Length;
        uint inWord = 0;
        int row = 0;
        for (
            int read;
            (read = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;
            position += read
        )
        {
            buffer.AsSpan(read).Clear();
            for (int at = 0; at < read; at += Lanes)
            {
                uint starts = WordStarts(buffer.AsSpan(at), ref inWord);
                for (
                    ;
                    starts != 0
                        && row < header.Rows
                        && words + BitOperations.PopCount(starts) > (long)row * header.Columns;
                    starts &= starts - 1
                )
                {
                    if (words++ == (long)row * header.Columns)
                        offsets[row++] = position + at + BitOperations.TrailingZeroCount(starts);
                }
                words += BitOperations.PopCount(starts);
            }
        }
        offsets[^1] = position;
        return words == (long)header.Rows * header.Columns
            ? offsets
            : throw new InputException(
                new Origin(name),
                $"There are {words:N0} values, but ncols × nrows is {(long)header.Rows * header.Columns:N0}. Check the header, that blanks part the values, and that the file is whole."
            );
    }

    private static void RefuseProjection(string path, string name)
    {
        var prj = new FileInfo(Path.ChangeExtension(path, ".prj"));
        if (
            prj.Exists
            && prj.Length is > 0 and < 1 << 16
            && ProjectedSystem().Match(File.ReadAllText(prj.FullName)) is { Success: true } system
        )
            throw PixelEdges.Projected(
                name,
                $"is projected, in {Wording.Quote(system.Groups[1].Value)} by its .prj file"
            );
    }

    /// <summary>The text ends in 16 blanks.</summary>
    private void Parse(ReadOnlySpan<byte> text, long offset, int skip, Span<double> values)
    {
        uint inWord = 0;
        for (int at = 0, column = -skip; column < values.Length; at += Lanes)
        {
            uint starts = WordStarts(text[at..], ref inWord);
            if (column + BitOperations.PopCount(starts) <= 0)
            {
                column += BitOperations.PopCount(starts);
                continue;
            }
            for (; starts != 0 && column < values.Length; starts &= starts - 1, column++)
            {
                int start = at + BitOperations.TrailingZeroCount(starts);
                if (column < 0)
                    continue;
                if (
                    Utf8Parser.TryParse(text[start..], out int whole, out int used)
                    && text[start + used] <= ' '
                    && text[start + used - 1] >= '0'
                )
                    values[column] = whole;
                else if (!Utf8Parser.TryParse(text[start..], out values[column], out used) || text[start + used] > ' ')
                    values[column] = Unusual(text[start..], offset + start);
            }
        }
    }

    private double Unusual(ReadOnlySpan<byte> text, long offset)
    {
        string word = Encoding.UTF8.GetString(text[..text.IndexOfAnyInRange((byte)0, (byte)' ')]);
        if (AsciiHeader.Number(word) is { } value)
            return value;
        int line = 1;
        stream.Position = 0;
        for (int read; (read = stream.Read(_text, 0, (int)Math.Min(_text.Length, offset))) > 0; offset -= read)
            line += _text.AsSpan(0, read).Count((byte)'\n');
        throw new InputException(
            new Origin(name, line),
            $"{Wording.Quote(word)} is not a number. Where there is no data, write the header's NODATA_value."
        );
    }

    [GeneratedRegex("""\A\s*PROJCR?S\s*\[\s*"([^"]*)""")]
    private static partial Regex ProjectedSystem();
}
