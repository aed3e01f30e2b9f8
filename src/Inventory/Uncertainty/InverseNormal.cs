using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty;

/// <summary>
/// The inverse of the normal distribution by Acklam's rational approximation, good to 1.2e-9.
/// Its middle is vectorised, and its rare tails are not.
/// </summary>
internal static class InverseNormal
{
    /// <summary>How far from one half a probability may lie for the middle's formula to hold.</summary>
    private const double HalfOfMiddle = 0.5 - 0.02425;

    /// <summary>Turns uniform numbers into standard normal ones. The length is a whole number of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transform(Span<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (int v = 0; v < vectors.Length; v++)
        {
            var p = vectors[v];
            var q = p - new Vector<double>(0.5);
            vectors[v] = Middle(q);
            if (!Vector.GreaterThanAny(Vector.Abs(q), new Vector<double>(HalfOfMiddle)))
                continue;

            for (int i = 0; i < Vector<double>.Count; i++)
            {
                if (Math.Abs(q[i]) > HalfOfMiddle)
                    values[(v * Vector<double>.Count) + i] = q[i] < 0 ? LowerTail(p[i]) : -LowerTail(1 - p[i]);
            }
        }
    }

    /// <param name="q">The probability less one half.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Middle(Vector<double> q)
    {
        var r = q * q;

        var top = new Vector<double>(-3.969683028665376e+01);
        top = (top * r) + new Vector<double>(2.209460984245205e+02);
        top = (top * r) + new Vector<double>(-2.759285104469687e+02);
        top = (top * r) + new Vector<double>(1.383577518672690e+02);
        top = (top * r) + new Vector<double>(-3.066479806614716e+01);
        top = (top * r) + new Vector<double>(2.506628277459239e+00);

        var bottom = new Vector<double>(-5.447609879822406e+01);
        bottom = (bottom * r) + new Vector<double>(1.615858368580409e+02);
        bottom = (bottom * r) + new Vector<double>(-1.556989798598866e+02);
        bottom = (bottom * r) + new Vector<double>(6.680131188771972e+01);
        bottom = (bottom * r) + new Vector<double>(-1.328068155288572e+01);
        bottom = (bottom * r) + Vector<double>.One;

        return top * q / bottom;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LowerTail(double p)
    {
        double q = Math.Sqrt(-2 * Math.Log(p));

        double top = -7.784894002430293e-03;
        top = (top * q) - 3.223964580411365e-01;
        top = (top * q) - 2.400758277161838e+00;
        top = (top * q) - 2.549732539343734e+00;
        top = (top * q) + 4.374664141464968e+00;
        top = (top * q) + 2.938163982698783e+00;

        double bottom = 7.784695709041462e-03;
        bottom = (bottom * q) + 3.224671290700398e-01;
        bottom = (bottom * q) + 2.445134137142996e+00;
        bottom = (bottom * q) + 3.754408661907416e+00;
        bottom = (bottom * q) + 1;

        return top / bottom;
    }
}
