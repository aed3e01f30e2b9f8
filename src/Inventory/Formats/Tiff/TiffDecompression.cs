using System.IO.Compression;

namespace Inventory.Formats.Tiff;

/// <summary>The compressions of TIFF 6.0, and deflate. Each decoder fills its output, or returns false.</summary>
internal static class TiffDecompression
{
    private const int LzwClear = 256;
    private const int LzwEnd = 257;
    private const int LzwFirstFree = 258;
    private const int LzwLeastBits = 9;
    private const int LzwMostBits = 12;
    private const int LzwCodes = 1 << LzwMostBits;

    private const int PackBitsNothing = -128;

    /// <summary>Decompresses the first so many bytes of the input.</summary>
    public static bool TryFill(TiffCompression compression, byte[] input, int length, Span<byte> output) =>
        compression switch
        {
            TiffCompression.Lzw => TryLzw(input.AsSpan(0, length), output),
            TiffCompression.PackBits => TryPackBits(input.AsSpan(0, length), output),
            _ => TryInflate(new MemoryStream(input, 0, length), output),
        };

    private static bool TryInflate(MemoryStream input, Span<byte> output)
    {
        try
        {
            using var stream = new ZLibStream(input, CompressionMode.Decompress);
            int read = stream.ReadAtLeast(output, output.Length, throwOnEndOfStream: false);
            if (read < output.Length)
                return false;

            stream.ReadByte(); // reaches the checksum
            return true;
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            return false;
        }
    }

    /// <summary>
    /// Every string of the code table has already been written out,
    /// so the table holds only its place and length in the output.
    /// </summary>
    private static bool TryLzw(ReadOnlySpan<byte> input, Span<byte> output)
    {
        Span<(int Start, int Length)> table = stackalloc (int, int)[LzwCodes];
        int nextCode = LzwFirstFree;
        int codeBits = LzwLeastBits;
        int lastLength = 0;
        int held = 0;
        int heldBits = 0;
        int read = 0;
        int written = 0;
        while (written < output.Length)
        {
            // Codes are packed with their highest bit first.
            while (heldBits < codeBits)
            {
                if (read == input.Length)
                    return false;
                held = (held << 8) | input[read++];
                heldBits += 8;
            }
            heldBits -= codeBits;
            int code = (held >> heldBits) & ((1 << codeBits) - 1);

            if (code == LzwClear)
            {
                nextCode = LzwFirstFree;
                codeBits = LzwLeastBits;
                lastLength = 0;
                continue;
            }

            // The table gains the last string with the byte that comes next. TIFF widens its codes one code early.
            if (lastLength > 0 && nextCode < LzwCodes)
            {
                table[nextCode++] = (written - lastLength, lastLength + 1);
                if (nextCode == (1 << codeBits) - 1 && codeBits < LzwMostBits)
                    codeBits++;
            }

            if (code == LzwEnd || code >= nextCode)
                return false;

            if (code < LzwClear)
            {
                output[written++] = (byte)code;
                lastLength = 1;
                continue;
            }

            // The last byte goes on its own, since the newest string ends with the first byte of its own copy.
            int start = table[code].Start;
            lastLength = Math.Min(table[code].Length, output.Length - written);
            output.Slice(start, lastLength - 1).CopyTo(output[written..]);
            written += lastLength;
            output[written - 1] = output[start + lastLength - 1];
        }
        return true;
    }

    /// <summary>A header n from 0 up copies the next n + 1 bytes; one below 0 repeats the next 1 − n times.</summary>
    private static bool TryPackBits(ReadOnlySpan<byte> input, Span<byte> output)
    {
        while (!output.IsEmpty && input.Length >= 2)
        {
            int header = (sbyte)input[0];
            input = input[1..];
            if (header == PackBitsNothing)
                continue;

            int count = Math.Min(Math.Abs(header) + 1, output.Length);
            if (header >= 0)
            {
                if (count > input.Length)
                    return false;
                input[..count].CopyTo(output);
                input = input[count..];
            }
            else
            {
                output[..count].Fill(input[0]);
                input = input[1..];
            }
            output = output[count..];
        }
        return output.IsEmpty;
    }
}
