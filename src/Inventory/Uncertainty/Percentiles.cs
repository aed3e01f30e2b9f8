using System.Buffers;
using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty;

/// <summary>The 2.5th and 97.5th percentiles, interpolated between order statistics as NumPy and R do by default.</summary>
internal static class Percentiles
{
    private const int Pilot = 1000;

    /// <summary>A pilot sample sets two cuts that leave a little more than each tail, and only the tails are searched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Low, double High) Of(ReadOnlySpan<double> values)
    {
        double rank = 0.025 * (values.Length - 1);
        double[] buffer = ArrayPool<double>.Shared.Rent(values.Length + 1);
        Span<double> ends = stackalloc double[2];
        for (int side = 0; side < 2; side++)
        {
            double sign = side == 0 ? 1 : -1;
            int pilot = Math.Min(Pilot, values.Length / 4),
                count = Below(values[..pilot], sign, double.PositiveInfinity, buffer);
            count = pilot < 100 ? 0 : Below(values, sign, Select(buffer.AsSpan(0, count), pilot * 7 / 100), buffer);
            if (count < rank + 2)
                count = Below(values, sign, double.PositiveInfinity, buffer);
            var tail = buffer.AsSpan(0, count);
            double next = Select(tail, Math.Min((int)rank + 1, count - 1)),
                at = Select(tail[..Math.Min((int)rank + 1, count)], (int)rank);
            ends[side] = sign * (at + ((rank - (int)rank) * (next - at)));
        }
        ArrayPool<double>.Shared.Return(buffer);
        return (ends[0], ends[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Below(ReadOnlySpan<double> values, double sign, double cut, double[] kept)
    {
        int count = 0;
        foreach (double value in values)
        {
            kept[count] = sign * value;
            count += sign * value <= cut ? 1 : 0;
        }
        return count;
    }

    /// <summary>Hoare's selection: afterwards nothing before the k-th place is larger than it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Select(Span<double> values, int k)
    {
        for (int low = 0, high = values.Length - 1; low < high; )
        {
            double pivot = values[k];
            int i = low,
                j = high;
            while (i <= j)
            {
                while (values[i] < pivot)
                    i++;
                while (values[j] > pivot)
                    j--;
                if (i <= j)
                    (values[i], values[j], i, j) = (values[j], values[i], i + 1, j - 1);
            }
            (low, high) = (j < k ? i : low, k < i ? j : high);
        }
        return values[k];
    }
}
