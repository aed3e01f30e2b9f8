using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty;

/// <summary>A number x from 0 to 1 whose log-odds, ln(x / (1 − x)), are normal with the mean μ and the sd σ.</summary>
internal sealed record LogitNormal(double Mu, double Sigma)
{
    private const int MostIterations = 500;
    private const double Precision = 1e-9;

    /// <summary>The moments are sums over the standard normal, from −8 to 8 in these steps.</summary>
    private const double Step = 0.125;
    private const int StepsEachWay = 64;

    /// <summary>With these 2.5th and 97.5th percentiles.</summary>
    public static LogitNormal Around(double low, double high) =>
        new((Logit(low) + Logit(high)) / 2, (Logit(high) - Logit(low)) / (2 * Variate.Z95));

    /// <summary>With this mean and sd. They have no closed form, so μ and σ are corrected until both hold.</summary>
    public static LogitNormal With(double mean, double sd)
    {
        double wanted = Width(new Moments(mean, sd));
        var shape = new LogitNormal(Logit(mean), wanted);
        for (int i = 0; i < MostIterations; i++)
        {
            var moments = shape.Integrate();
            double shift = Logit(mean) - Logit(moments.Mean);
            double stretch = wanted / Width(moments);
            bool hasArrived = Math.Abs(shift) + Math.Abs(stretch - 1) < Precision;
            if (hasArrived || !double.IsFinite(shift * stretch))
                break;

            shape = new LogitNormal(shape.Mu + shift, shape.Sigma * stretch);
        }
        return shape;
    }

    /// <summary>Turns standard normal numbers into scale × x, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transform(Span<double> values, double scale)
    {
        foreach (ref var z in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            var oddsAgainst = Vector.Exp((z * -Sigma) - new Vector<double>(Mu));
            z = new Vector<double>(scale) / (Vector<double>.One + oddsAgainst);
        }
    }

    private static double Logit(double x) => Math.Log(x / (1 - x));

    /// <summary>Near σ, and equal to it in the limit of a narrow distribution or a small mean.</summary>
    private static double Width(Moments moments)
    {
        double relative = moments.Sd / (moments.Mean * (1 - moments.Mean));
        return Math.Sqrt(Math.Log(1 + (relative * relative)));
    }

    private Moments Integrate()
    {
        // Taken about the median, which keeps the digits of a small sd.
        double median = At(0);
        double offset = 0;
        double squares = 0;
        for (int i = -StepsEachWay; i <= StepsEachWay; i++)
        {
            double z = i * Step;
            double weight = Step * Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI);
            double deviation = At(z) - median;
            offset += weight * deviation;
            squares += weight * deviation * deviation;
        }
        return new Moments(median + offset, Math.Sqrt(squares - (offset * offset)));
    }

    private double At(double z) => 1 / (1 + Math.Exp(-Mu - (Sigma * z)));
}
