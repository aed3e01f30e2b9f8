using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Formats;

/// <summary>Arrays of numbers as binary files store them.</summary>
internal static class Samples
{
    /// <summary>In bytes.</summary>
    public static int Size(this SampleType type) =>
        type switch
        {
            SampleType.Int8 or SampleType.UInt8 => 1,
            SampleType.Int16 or SampleType.UInt16 or SampleType.Float16 => 2,
            SampleType.Int32 or SampleType.UInt32 or SampleType.Float32 => 4,
            _ => 8,
        };

    public static SampleType? Integer(long bytes, bool signed) =>
        bytes switch
        {
            1 => signed ? SampleType.Int8 : SampleType.UInt8,
            2 => signed ? SampleType.Int16 : SampleType.UInt16,
            4 => signed ? SampleType.Int32 : SampleType.UInt32,
            8 => signed ? SampleType.Int64 : SampleType.UInt64,
            _ => null,
        };

    public static SampleType? Float(long bytes) =>
        bytes switch
        {
            2 => SampleType.Float16,
            4 => SampleType.Float32,
            8 => SampleType.Float64,
            _ => null,
        };

    /// <summary>Puts the samples into this machine's byte order, in place.</summary>
    public static void ToNative(this SampleType type, Span<byte> bytes, bool bigEndian)
    {
        bool isNative = bigEndian != BitConverter.IsLittleEndian;
        if (isNative)
            return;

        switch (type.Size())
        {
            case 2:
                var shorts = MemoryMarshal.Cast<byte, short>(bytes);
                BinaryPrimitives.ReverseEndianness(shorts, shorts);
                break;
            case 4:
                var ints = MemoryMarshal.Cast<byte, int>(bytes);
                BinaryPrimitives.ReverseEndianness(ints, ints);
                break;
            case 8:
                var longs = MemoryMarshal.Cast<byte, long>(bytes);
                BinaryPrimitives.ReverseEndianness(longs, longs);
                break;
        }
    }

    /// <summary>All the samples as doubles. The bytes are left in this machine's order.</summary>
    public static double[] ToDoubles(this SampleType type, Span<byte> bytes, bool bigEndian)
    {
        double[] values = new double[bytes.Length / type.Size()];
        type.ToNative(bytes, bigEndian);
        type.Widen(bytes, values);
        return values;
    }

    /// <summary>Fills the values from the first samples, which are in this machine's byte order.</summary>
    public static void Widen(this SampleType type, ReadOnlySpan<byte> bytes, Span<double> values)
    {
        switch (type)
        {
            case SampleType.Int8:
                Widen<sbyte>(bytes, values);
                break;
            case SampleType.UInt8:
                Widen<byte>(bytes, values);
                break;
            case SampleType.Int16:
                Widen<short>(bytes, values);
                break;
            case SampleType.UInt16:
                Widen<ushort>(bytes, values);
                break;
            case SampleType.Int32:
                Widen<int>(bytes, values);
                break;
            case SampleType.UInt32:
                Widen<uint>(bytes, values);
                break;
            case SampleType.Int64:
                Widen<long>(bytes, values);
                break;
            case SampleType.UInt64:
                Widen<ulong>(bytes, values);
                break;
            case SampleType.Float16:
                Widen<Half>(bytes, values);
                break;
            case SampleType.Float32:
                WidenFloats(MemoryMarshal.Cast<byte, float>(bytes), values);
                break;
            default:
                MemoryMarshal.Cast<byte, double>(bytes)[..values.Length].CopyTo(values);
                break;
        }
    }

    private static void Widen<T>(ReadOnlySpan<byte> bytes, Span<double> values)
        where T : struct, INumberBase<T>
    {
        var samples = MemoryMarshal.Cast<byte, T>(bytes)[..values.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = double.CreateTruncating(samples[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WidenFloats(ReadOnlySpan<float> samples, Span<double> values)
    {
        int i = 0;
        for (; i <= values.Length - Vector<float>.Count; i += Vector<float>.Count)
        {
            Vector.Widen(new Vector<float>(samples[i..]), out var low, out var high);
            low.CopyTo(values[i..]);
            high.CopyTo(values[(i + Vector<double>.Count)..]);
        }
        for (; i < values.Length; i++)
            values[i] = samples[i];
    }
}
