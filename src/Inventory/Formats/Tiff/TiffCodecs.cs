using System.IO.Compression;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Inventory.Formats.Tiff;

/// <summary>The compressions and predictors of TIFF 6.0 and its Technical Note 3. A decoder fills its output, or returns false.</summary>
internal static class TiffCodecs
{
    public static bool Inflate(byte[] input, int length, Span<byte> output)
    {
        try
        {
            using var stream = new ZLibStream(new MemoryStream(input, 0, length), CompressionMode.Decompress);
            if (stream.ReadAtLeast(output, output.Length, throwOnEndOfStream: false) < output.Length)
                return false;
            stream.ReadByte(); // reaches the checksum
            return true;
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            return false;
        }
    }

    /// <summary>Every string of the code table has already been written out, so the table holds only its place and length in the output.</summary>
    public static bool Lzw(ReadOnlySpan<byte> input, Span<byte> output)
    {
        const int Clear = 256,
            End = 257,
            FirstFree = 258,
            Codes = 4096;
        Span<(int Start, int Length)> table = stackalloc (int, int)[Codes];
        int read = 0,
            written = 0,
            held = 0,
            bits = 0,
            width = 9,
            next = FirstFree,
            previous = 0;
        while (written < output.Length)
        {
            for (; bits < width; bits += 8)
            {
                if (read == input.Length)
                    return false;
                held = (held << 8) | input[read++];
            }
            int code = (held >> (bits -= width)) & ((1 << width) - 1);
            if (code == Clear)
            {
                (width, next, previous) = (9, FirstFree, 0);
                continue;
            }
            if (previous > 0 && next < Codes)
            {
                table[next++] = (written - previous, previous + 1);
                if (next == (1 << width) - 1 && width < 12)
                    width++;
            }
            if (code == End || code >= next)
                return false;
            if (code < Clear)
            {
                output[written++] = (byte)code;
                previous = 1;
                continue;
            }

            // The last byte goes on its own, since the newest string ends with the first byte of its own copy.
            int start = table[code].Start;
            previous = Math.Min(table[code].Length, output.Length - written);
            output.Slice(start, previous - 1).CopyTo(output[written..]);
            written += previous;
            output[written - 1] = output[start + previous - 1];
        }
        return true;
    }

    public static bool PackBits(ReadOnlySpan<byte> input, Span<byte> output)
    {
        while (!output.IsEmpty && input.Length >= 2)
        {
            int header = (sbyte)input[0],
                count = header == sbyte.MinValue ? 0 : Math.Min(Math.Abs(header) + 1, output.Length);
            int used = header >= 0 ? count : Math.Min(count, 1);
            if (used >= input.Length)
                return false;
            if (header >= 0)
                input.Slice(1, count).CopyTo(output);
            else
                output[..count].Fill(input[1]);
            input = input[(1 + used)..];
            output = output[count..];
        }
        return output.IsEmpty;
    }

    /// <summary>Predictor 2: each sample is the difference from the same band's in the pixel before, as a wrapping integer.</summary>
    public static void AddUp(Span<byte> row, int sampleBytes, int bands)
    {
        switch (sampleBytes)
        {
            case 1:
                AddUp<byte>(row, bands);
                break;
            case 2:
                AddUp<ushort>(row, bands);
                break;
            case 4:
                AddUp<uint>(row, bands);
                break;
            default:
                AddUp<ulong>(row, bands);
                break;
        }
    }

    /// <summary>Predictor 3: a row holds the most significant bytes of all its samples, then the next, and so on, as differences.</summary>
    public static void Regroup(Span<byte> row, int sampleBytes, int bands, Span<byte> scratch)
    {
        AddUp<byte>(row, bands);
        row.CopyTo(scratch);
        int count = row.Length / sampleBytes;
        for (int plane = 0; plane < sampleBytes; plane++)
        {
            var bytes = scratch.Slice(plane * count, count);
            for (
                int i = 0, to = BitConverter.IsLittleEndian ? sampleBytes - 1 - plane : plane;
                i < bytes.Length;
                i++, to += sampleBytes
            )
                row[to] = bytes[i];
        }
    }

    private static void AddUp<T>(Span<byte> row, int bands)
        where T : struct, IBinaryInteger<T>
    {
        var samples = MemoryMarshal.Cast<byte, T>(row);
        for (int band = 0; band < bands; band++)
        {
            var sum = T.Zero;
            for (int i = band; i < samples.Length; i += bands)
                samples[i] = sum += samples[i];
        }
    }
}
