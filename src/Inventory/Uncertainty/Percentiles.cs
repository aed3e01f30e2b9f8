using System.Buffers;
using System.Runtime.CompilerServices;

namespace Inventory.Uncertainty;

/// <summary>
/// The 2.5th and 97.5th percentiles, interpolated between order statistics as NumPy and R do by default.
/// </summary>
internal readonly record struct Percentiles(double Low, double High)
{
    /// <summary>The share of the values that lies beyond each of the two.</summary>
    public const double Tail = 0.025;

    private const int SmallestPilot = 100;
    private const int LargestPilot = 1000;

    /// <summary>The percentile of the pilot sample that serves as the cut: safely more than the tail.</summary>
    private const int CutPercent = 7;

    public static Percentiles Of(ReadOnlySpan<double> values)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(values.Length + 1);
        double low = EndOf(values, sign: 1, buffer);
        double high = EndOf(values, sign: -1, buffer);
        ArrayPool<double>.Shared.Return(buffer);
        return new Percentiles(low, high);
    }

    /// <summary>The lower percentile or, with a sign of -1, which turns the values round, the upper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double EndOf(ReadOnlySpan<double> values, double sign, double[] buffer)
    {
        double rank = Tail * (values.Length - 1);
        var smallest = LikelyTail(values, sign, buffer);
        if (smallest.Length < rank + 2)
            smallest = UpTo(double.PositiveInfinity, values, sign, buffer);

        int whole = (int)rank;
        double above = Select(smallest, Math.Min(whole + 1, smallest.Length - 1));
        double below = Select(smallest[..Math.Min(whole + 1, smallest.Length)], whole);
        return sign * (below + ((rank - whole) * (above - below)));
    }

    /// <summary>
    /// A pilot sample sets a cut that leaves a little more than the tail, so that only this need be searched.
    /// Empty if the values are too few for a pilot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> LikelyTail(ReadOnlySpan<double> values, double sign, double[] buffer)
    {
        int size = Math.Min(LargestPilot, values.Length / 4);
        if (size < SmallestPilot)
            return [];

        var pilot = UpTo(double.PositiveInfinity, values[..size], sign, buffer);
        double cut = Select(pilot, size * CutPercent / 100);
        return UpTo(cut, values, sign, buffer);
    }

    /// <summary>
    /// Each sign × value up to the cut. All are written and some counted, to spare a branch.
    /// Inlined, this loop takes twice as long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Span<double> UpTo(double cut, ReadOnlySpan<double> values, double sign, double[] buffer)
    {
        int count = 0;
        foreach (double value in values)
        {
            buffer[count] = sign * value;
            count += sign * value <= cut ? 1 : 0;
        }
        return buffer.AsSpan(0, count);
    }

    /// <summary>Hoare's selection of the k-th smallest: afterwards nothing before that place is larger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Select(Span<double> values, int k)
    {
        int first = 0;
        int last = values.Length - 1;
        while (first < last)
        {
            double pivot = values[k];
            int i = first;
            int j = last;
            while (i <= j)
            {
                while (values[i] < pivot)
                    i++;
                while (values[j] > pivot)
                    j--;
                if (i > j)
                    break;

                (values[i], values[j]) = (values[j], values[i]);
                i++;
                j--;
            }

            if (j < k)
                first = i;
            if (k < i)
                last = j;
        }
        return values[k];
    }
}
