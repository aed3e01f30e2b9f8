using System.Numerics;

namespace Inventory.Space.Rasters;

/// <summary>Finds the rows of an Esri ASCII grid by counting words, since its line breaks may be anywhere.</summary>
internal static class AsciiRowIndex
{
    /// <summary>Where in the file each row starts, from the north, and where the last one ends.</summary>
    public static long[] Build(FileStream stream, AsciiHeader header, string name)
    {
        long[] offsets = new long[header.Rows + 1];
        byte[] buffer = new byte[1 << 18];
        var scanner = new AsciiWordScanner();
        long position = header.Length;
        long words = 0;
        int row = 0;

        stream.Position = position;
        int read = Fill(buffer, stream);
        while (read > 0)
        {
            for (int at = 0; at < read; at += AsciiWordScanner.Width)
            {
                uint starts = scanner.NextStarts(buffer.AsSpan(at));
                long wordsBefore = words;
                words += BitOperations.PopCount(starts);
                while (row < header.Rows && (long)row * header.Columns < words)
                {
                    long wordsToSkip = ((long)row * header.Columns) - wordsBefore;
                    offsets[row] = position + at + PlaceOfWord(starts, wordsToSkip);
                    row++;
                }
            }
            position += read;
            read = Fill(buffer, stream);
        }
        offsets[^1] = position;

        CheckCount(words, header, name);
        return offsets;
    }

    /// <summary>Gives the number of bytes read. Zeros follow them, so that the scanner finds no word there.</summary>
    private static int Fill(byte[] buffer, FileStream stream)
    {
        int read = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        buffer.AsSpan(read).Clear();
        return read;
    }

    private static int PlaceOfWord(uint starts, long wordsToSkip)
    {
        for (int i = 0; i < wordsToSkip; i++)
            starts &= starts - 1;
        return BitOperations.TrailingZeroCount(starts);
    }

    private static void CheckCount(long words, AsciiHeader header, string name)
    {
        long pixels = (long)header.Rows * header.Columns;
        if (words != pixels)
        {
            throw RasterError.In(
                name,
                $"There are {words:N0} values, but ncols × nrows is {pixels:N0}. "
                    + "Check the header, that blanks part the values, and that the file is whole."
            );
        }
    }
}
