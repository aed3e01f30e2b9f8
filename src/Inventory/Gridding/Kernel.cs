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
        Vector256<double> even = default,
            odd = default;
        int b = 0;
        for (; b + 1 < blocks.Length; b += 2)
            (even, odd) = (even + blocks[b], odd + blocks[b + 1]);
        even += odd;
        double sum = even[0] + even[1] + even[2] + even[3];
        foreach (double value in values[(b * Vector256<double>.Count)..])
            sum += value;
        return sum;
    }

    /// <summary>Σ a × b, over the length of a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector256<double>> left = MemoryMarshal.Cast<double, Vector256<double>>(a),
            right = MemoryMarshal.Cast<double, Vector256<double>>(b[..a.Length]);
        Vector256<double> even = default,
            odd = default;
        int block = 0;
        for (; block + 1 < left.Length; block += 2)
            (even, odd) = (even + (left[block] * right[block]), odd + (left[block + 1] * right[block + 1]));
        even += odd;
        double sum = even[0] + even[1] + even[2] + even[3];
        for (int i = block * Vector256<double>.Count; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>target = a × b, rounded to single precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void MultiplyToSingle(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<float> target)
    {
        int i = 0,
            half = Vector<double>.Count;
        for (; Vector.IsHardwareAccelerated && i + (2 * half) <= a.Length; i += 2 * half)
            Vector
                .Narrow(
                    new Vector<double>(a[i..]) * new Vector<double>(b[i..]),
                    new Vector<double>(a[(i + half)..]) * new Vector<double>(b[(i + half)..])
                )
                .CopyTo(target[i..]);
        for (; i < a.Length; i++)
            target[i] = (float)(a[i] * b[i]);
    }

    /// <summary>target += factor × source, over the length of the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void MultiplyAdd(ReadOnlySpan<double> source, double factor, Span<double> target)
    {
        ref double from = ref MemoryMarshal.GetReference(source);
        ref double to = ref MemoryMarshal.GetReference(target[..source.Length]);
        nuint i = 0,
            length = (nuint)source.Length,
            width = (nuint)Vector<double>.Count;
        for (var times = new Vector<double>(factor); Vector.IsHardwareAccelerated && i + width <= length; i += width)
            (Vector.LoadUnsafe(ref to, i) + (times * Vector.LoadUnsafe(ref from, i))).StoreUnsafe(ref to, i);
        for (; i < length; i++)
            Unsafe.Add(ref to, i) += factor * Unsafe.Add(ref from, i);
    }

    /// <summary>target = factor × source, which must not overlap: the last vector may redo a few cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> source, double factor, Span<double> target)
    {
        ref double from = ref MemoryMarshal.GetReference(source);
        ref double to = ref MemoryMarshal.GetReference(target[..source.Length]);
        nuint i = 0,
            length = (nuint)source.Length,
            width = (nuint)Vector<double>.Count;
        if (!Vector.IsHardwareAccelerated || length < width)
        {
            for (; i < length; i++)
                Unsafe.Add(ref to, i) = factor * Unsafe.Add(ref from, i);
            return;
        }
        var times = new Vector<double>(factor);
        for (; i + (2 * width) <= length; i += 2 * width)
        {
            (times * Vector.LoadUnsafe(ref from, i)).StoreUnsafe(ref to, i);
            (times * Vector.LoadUnsafe(ref from, i + width)).StoreUnsafe(ref to, i + width);
        }
        if (i + width <= length)
            (times * Vector.LoadUnsafe(ref from, i)).StoreUnsafe(ref to, i);
        (times * Vector.LoadUnsafe(ref from, length - width)).StoreUnsafe(ref to, length - width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void Add(double mass, Span<double> target)
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        nuint i = 0,
            length = (nuint)target.Length,
            width = (nuint)Vector<double>.Count;
        for (var each = new Vector<double>(mass); Vector.IsHardwareAccelerated && i + width <= length; i += width)
            (Vector.LoadUnsafe(ref to, i) + each).StoreUnsafe(ref to, i);
        for (; i < length; i++)
            Unsafe.Add(ref to, i) += mass;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(double mass, Span<double> target)
    {
        ref double to = ref MemoryMarshal.GetReference(target);
        nuint i = 0,
            length = (nuint)target.Length,
            width = (nuint)Vector<double>.Count;
        if (!Vector.IsHardwareAccelerated || length < width)
        {
            for (; i < length; i++)
                Unsafe.Add(ref to, i) = mass;
            return;
        }
        var each = new Vector<double>(mass);
        for (; i + width <= length; i += width)
            each.StoreUnsafe(ref to, i);
        each.StoreUnsafe(ref to, length - width);
    }
}
