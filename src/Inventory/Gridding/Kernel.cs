using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Inventory.Gridding;

/// <summary>
/// The vectorised inner loops. Multiplication and addition are never fused, and sums keep a fixed number of lanes,
/// so every processor gives the same bits.
/// </summary>
internal static class Kernel
{
    private const MethodImplOptions InlinedAndOptimized =
        MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>Spreads so many kilograms by a footprint's weights, over the values that its strokes name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Paint(ReadOnlySpan<Stroke> strokes, double[] weights, double kg, Span<double> values)
    {
        foreach (ref readonly var stroke in strokes)
        {
            var target = values.Slice(stroke.Start, stroke.Length);
            if (!stroke.IsConstant && stroke.Adds)
                MultiplyAdd(weights.AsSpan(stroke.Offset, stroke.Length), kg, target);
            else if (!stroke.IsConstant)
                Multiply(weights.AsSpan(stroke.Offset, stroke.Length), kg, target);
            else if (stroke.Adds)
                Add(kg * weights[stroke.Offset], target);
            else
                Fill(kg * weights[stroke.Offset], target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        var blocks = MemoryMarshal.Cast<double, Vector256<double>>(values);
        var even = Vector256<double>.Zero;
        var odd = Vector256<double>.Zero;
        int block = 0;
        for (; block + 1 < blocks.Length; block += 2)
        {
            even += blocks[block];
            odd += blocks[block + 1];
        }

        double sum = SumOfLanes(even + odd);
        foreach (double value in values[(block * Vector256<double>.Count)..])
            sum += value;
        return sum;
    }

    /// <summary>Σ a × b, over the length of a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var right = MemoryMarshal.Cast<double, Vector256<double>>(b[..a.Length]);
        var even = Vector256<double>.Zero;
        var odd = Vector256<double>.Zero;
        int block = 0;
        for (; block + 1 < left.Length; block += 2)
        {
            even += left[block] * right[block];
            odd += left[block + 1] * right[block + 1];
        }

        double sum = SumOfLanes(even + odd);
        for (int i = block * Vector256<double>.Count; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>target = a × b, rounded to single precision.</summary>
    [MethodImpl(InlinedAndOptimized)]
    public static void MultiplyToSingle(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<float> target)
    {
        int width = Vector<double>.Count;
        int i = 0;
        for (; Vector.IsHardwareAccelerated && i + (2 * width) <= a.Length; i += 2 * width)
        {
            var low = new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
            var high = new Vector<double>(a[(i + width)..]) * new Vector<double>(b[(i + width)..]);
            Vector.Narrow(low, high).CopyTo(target[i..]);
        }

        for (; i < a.Length; i++)
            target[i] = (float)(a[i] * b[i]);
    }

    /// <summary>target += factor × source, over the length of the source.</summary>
    [MethodImpl(InlinedAndOptimized)]
    public static void MultiplyAdd(ReadOnlySpan<double> source, double factor, Span<double> target)
    {
        ref double from = ref MemoryMarshal.GetReference(source);
        ref double to = ref MemoryMarshal.GetReference(target[..source.Length]);
        nuint length = (nuint)source.Length;
        nuint width = (nuint)Vector<double>.Count;

        var factors = new Vector<double>(factor);
        nuint i = 0;
        for (; Vector.IsHardwareAccelerated && i + width <= length; i += width)
        {
            var sums = Vector.LoadUnsafe(ref to, i) + (factors * Vector.LoadUnsafe(ref from, i));
            sums.StoreUnsafe(ref to, i);
        }

        for (; i < length; i++)
            Unsafe.Add(ref to, i) += factor * Unsafe.Add(ref from, i);
    }

    /// <summary>target = factor × source, which must not overlap: the last vector may redo a few cells.</summary>
    [MethodImpl(InlinedAndOptimized)]
    public static void Multiply(ReadOnlySpan<double> source, double factor, Span<double> target)
    {
        ref double from = ref MemoryMarshal.GetReference(source);
        ref double to = ref MemoryMarshal.GetReference(target[..source.Length]);
        nuint length = (nuint)source.Length;
        nuint width = (nuint)Vector<double>.Count;

        nuint i = 0;
        if (!Vector.IsHardwareAccelerated || length < width)
        {
            for (; i < length; i++)
                Unsafe.Add(ref to, i) = factor * Unsafe.Add(ref from, i);
            return;
        }

        var factors = new Vector<double>(factor);
        for (; i + (2 * width) <= length; i += 2 * width)
        {
            (factors * Vector.LoadUnsafe(ref from, i)).StoreUnsafe(ref to, i);
            (factors * Vector.LoadUnsafe(ref from, i + width)).StoreUnsafe(ref to, i + width);
        }

        if (i + width <= length)
            (factors * Vector.LoadUnsafe(ref from, i)).StoreUnsafe(ref to, i);
        (factors * Vector.LoadUnsafe(ref from, length - width)).StoreUnsafe(ref to, length - width);
    }

    /// <summary>target += mass, in every place.</summary>
    [MethodImpl(InlinedAndOptimized)]
    public static void Add(double mass, Span<double> target)
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        nuint length = (nuint)target.Length;
        nuint width = (nuint)Vector<double>.Count;

        var masses = new Vector<double>(mass);
        nuint i = 0;
        for (; Vector.IsHardwareAccelerated && i + width <= length; i += width)
            (Vector.LoadUnsafe(ref to, i) + masses).StoreUnsafe(ref to, i);

        for (; i < length; i++)
            Unsafe.Add(ref to, i) += mass;
    }

    /// <summary>target = mass, in every place. The last vector may redo a few cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(double mass, Span<double> target)
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        nuint length = (nuint)target.Length;
        nuint width = (nuint)Vector<double>.Count;

        nuint i = 0;
        if (!Vector.IsHardwareAccelerated || length < width)
        {
            for (; i < length; i++)
                Unsafe.Add(ref to, i) = mass;
            return;
        }

        var masses = new Vector<double>(mass);
        for (; i + width <= length; i += width)
            masses.StoreUnsafe(ref to, i);
        masses.StoreUnsafe(ref to, length - width);
    }

    /// <summary>From first to last, whatever the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumOfLanes(Vector256<double> lanes) => lanes[0] + lanes[1] + lanes[2] + lanes[3];
}
