using System.Numerics;
using System.Runtime.InteropServices;

namespace Inventory.Formats.Tiff;

/// <summary>Undoes the predictors of TIFF 6.0 and its Technical Note 3, in one line of a block.</summary>
internal static class TiffPrediction
{
    /// <summary>
    /// Each sample is stored as the difference from the same band's in the pixel before, as a wrapping integer.
    /// </summary>
    public static void UndoHorizontal(Span<byte> line, int sampleBytes, int bands)
    {
        switch (sampleBytes)
        {
            case 1:
                AddUp<byte>(line, bands);
                break;
            case 2:
                AddUp<ushort>(line, bands);
                break;
            case 4:
                AddUp<uint>(line, bands);
                break;
            default:
                AddUp<ulong>(line, bands);
                break;
        }
    }

    /// <summary>
    /// A line holds the most significant bytes of all its samples, then the next, and so on, as differences.
    /// </summary>
    public static void UndoFloatingPoint(Span<byte> line, int sampleBytes, int bands, Span<byte> scratch)
    {
        AddUp<byte>(line, bands);
        line.CopyTo(scratch);

        int samples = line.Length / sampleBytes;
        for (int plane = 0; plane < sampleBytes; plane++)
        {
            int target = BitConverter.IsLittleEndian ? sampleBytes - 1 - plane : plane;
            foreach (byte value in scratch.Slice(plane * samples, samples))
            {
                line[target] = value;
                target += sampleBytes;
            }
        }
    }

    private static void AddUp<T>(Span<byte> line, int bands)
        where T : struct, IBinaryInteger<T>
    {
        var samples = MemoryMarshal.Cast<byte, T>(line);
        for (int band = 0; band < bands; band++)
        {
            var sum = T.Zero;
            for (int i = band; i < samples.Length; i += bands)
            {
                sum += samples[i];
                samples[i] = sum;
            }
        }
    }
}
