using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty;

/// <summary>Random numbers as a pure function of the seed, the input's name and the draw's number, so neither threads nor the order of rows change them.</summary>
internal static class Draws
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    public static ulong StreamOf(long seed, string name) =>
        name.Aggregate(Mix((ulong)seed + Golden), (state, c) => Mix(state + Golden + c));

    /// <summary>SplitMix64 (Steele, Lea and Flood 2014), strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Uniform(ulong stream, int first, Span<double> values)
    {
        ulong state = stream + ((ulong)first * Golden);
        foreach (ref double value in values)
            value = ((long)(Mix(state += Golden) >> 12) + 0.5) * (1.0 / (1L << 52));
    }

    /// <summary>The inverse of the normal distribution by Acklam's rational approximation, good to 1.2e-9. Its middle is vectorised, and its rare tails are not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToNormal(Span<double> values)
    {
        const double Tail = 0.02425;
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (int v = 0; v < vectors.Length; v++)
        {
            Vector<double> u = vectors[v],
                q = u - new Vector<double>(0.5),
                r = q * q;
            var top = Next(
                Next(
                    Next(
                        Next(Next(new(-3.969683028665376e+01), r, 2.209460984245205e+02), r, -2.759285104469687e+02),
                        r,
                        1.383577518672690e+02
                    ),
                    r,
                    -3.066479806614716e+01
                ),
                r,
                2.506628277459239e+00
            );
            var bottom = Next(
                Next(
                    Next(
                        Next(Next(new(-5.447609879822406e+01), r, 1.615858368580409e+02), r, -1.556989798598866e+02),
                        r,
                        6.680131188771972e+01
                    ),
                    r,
                    -1.328068155288572e+01
                ),
                r,
                1
            );
            vectors[v] = top * q / bottom;
            if (!Vector.GreaterThanAny(Vector.Abs(q), new Vector<double>(0.5 - Tail)))
                continue;
            for (int i = 0; i < Vector<double>.Count; i++)
            {
                if (Math.Abs(q[i]) > 0.5 - Tail)
                    values[(v * Vector<double>.Count) + i] = q[i] < 0 ? LowerTail(u[i]) : -LowerTail(1 - u[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Next(Vector<double> sum, Vector<double> x, double coefficient) =>
        (sum * x) + new Vector<double>(coefficient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LowerTail(double p)
    {
        double q = Math.Sqrt(-2 * Math.Log(p));
        return (
                (
                    (
                        (
                            (
                                (
                                    (
                                        (((-7.784894002430293e-03 * q) - 3.223964580411365e-01) * q)
                                        - 2.400758277161838e+00
                                    ) * q
                                ) - 2.549732539343734e+00
                            ) * q
                        ) + 4.374664141464968e+00
                    ) * q
                ) + 2.938163982698783e+00
            )
            / (
                (
                    (
                        (((((7.784695709041462e-03 * q) + 3.224671290700398e-01) * q) + 2.445134137142996e+00) * q)
                        + 3.754408661907416e+00
                    ) * q
                ) + 1
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
