using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// The distribution of an input over its central value, as a function of a uniform number.
/// Inputs that are fully correlated share that number.
/// </summary>
internal abstract class Variate(double relativeSd)
{
    /// <summary>Half the 95% interval of a normal distribution, in sd.</summary>
    public const double Z95 = 1.959963984540054;

    /// <summary>What Approach 1 takes: the sd, or half the interval over 1.96.</summary>
    public double RelativeSd => relativeSd;

    /// <summary>Whether more than about one draw in a hundred is below zero.</summary>
    public abstract bool GoesNegative { get; }

    public static Variate Of(Spread spread, double value) =>
        spread switch
        {
            { Sd: { } sd } => WithSd(spread.Distribution, sd / value),
            { Low: { } low, High: { } high } => WithInterval(spread.Distribution, low / value, high / value),
            _ => throw new ArgumentException("A spread needs an sd or an interval.", nameof(spread)),
        };

    /// <summary>The sd, or half the interval over 1.96, in the spread's own unit.</summary>
    public static double SdOf(Spread spread) => spread.Sd ?? (spread.High - spread.Low) / (2 * Z95) ?? 0;

    /// <summary>
    /// Turns uniform numbers into multipliers of the central value, in place. The length is a whole number of vectors.
    /// </summary>
    public abstract void Transform(Span<double> values);

    /// <summary>The distribution whose mean is 1.</summary>
    private static Variate WithSd(Distribution shape, double sd) =>
        shape switch
        {
            Distribution.Lognormal => Lognormal.WithMeanOne(sd),
            Distribution.Normal => new Normal(1, sd),
            Distribution.Uniform => new Uniform(1 - (Math.Sqrt(3) * sd), 1 + (Math.Sqrt(3) * sd), sd),
            _ => new Triangular(1 - (Math.Sqrt(6) * sd), 1 + (Math.Sqrt(6) * sd), sd),
        };

    /// <summary>The distribution with these very 2.5th and 97.5th percentiles.</summary>
    private static Variate WithInterval(Distribution shape, double low, double high)
    {
        double sd = (high - low) / (2 * Z95);
        return shape switch
        {
            Distribution.Lognormal when low > 0 => Lognormal.Around(low, high, sd),
            Distribution.Lognormal => Lognormal.WithMeanOne(sd),
            Distribution.Normal => new Normal((low + high) / 2, sd),
            Distribution.Uniform => Uniform.Around(low, high, sd),
            _ => Triangular.Around(low, high, sd),
        };
    }

    private sealed class Normal(double mean, double sd) : Variate(sd)
    {
        /// <summary>The first percentile lies so many sd below the mean.</summary>
        private const double Z01 = 2.33;

        public override bool GoesNegative => mean < Z01 * RelativeSd;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Transform(Span<double> values)
        {
            InverseNormal.Transform(values);
            foreach (ref var z in MemoryMarshal.Cast<double, Vector<double>>(values))
                z = (z * RelativeSd) + new Vector<double>(mean);
        }
    }

    /// <summary>Its logarithm has the mean μ and the sd σ.</summary>
    private sealed class Lognormal(double mu, double sigma, double sd) : Variate(sd)
    {
        public override bool GoesNegative => false;

        public static Lognormal WithMeanOne(double sd)
        {
            double sigma = Math.Sqrt(Math.Log(1 + (sd * sd)));
            return new Lognormal(-sigma * sigma / 2, sigma, sd);
        }

        public static Lognormal Around(double low, double high, double sd) =>
            new(Math.Log(low * high) / 2, Math.Log(high / low) / (2 * Z95), sd);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Transform(Span<double> values)
        {
            InverseNormal.Transform(values);
            foreach (ref var z in MemoryMarshal.Cast<double, Vector<double>>(values))
                z = Vector.Exp((z * sigma) + new Vector<double>(mu));
        }
    }

    private sealed class Uniform(double min, double max, double sd) : Variate(sd)
    {
        public override bool GoesNegative => min < 0;

        public static Uniform Around(double low, double high, double sd)
        {
            // The 95% between the percentiles is 38 times as wide as the 2.5% beyond each.
            double tail = (high - low) / 38;
            return new Uniform(low - tail, high + tail, sd);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Transform(Span<double> values)
        {
            double width = max - min;
            foreach (ref double u in values)
                u = min + (u * width);
        }
    }

    /// <summary>Its peak is at 1.</summary>
    private sealed class Triangular(double min, double max, double sd) : Variate(sd)
    {
        public override bool GoesNegative => min < 0;

        /// <summary>The ends that leave 2.5% beyond each percentile depend on each other, hence the loop.</summary>
        public static Triangular Around(double low, double high, double sd)
        {
            const int Iterations = 200;
            const double ShortestSide = 1e-9;

            double min = low;
            double max = high;
            for (int i = 0; i < Iterations; i++)
            {
                double width = max - min;
                min = low - Math.Sqrt(Percentiles.Tail * width * Math.Max(1 - min, ShortestSide));
                max = high + Math.Sqrt(Percentiles.Tail * width * Math.Max(max - 1, ShortestSide));
            }
            return new Triangular(min, max, sd);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Transform(Span<double> values)
        {
            double width = max - min;
            double belowPeak = (1 - min) / width;
            foreach (ref double u in values)
            {
                if (u < belowPeak)
                    u = min + Math.Sqrt(u * width * (1 - min));
                else
                    u = max - Math.Sqrt((1 - u) * width * (max - 1));
            }
        }
    }
}
