using System.Runtime.CompilerServices;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>The distribution of a number that lies from 0 to 1, over its central value.</summary>
internal abstract class FractionVariate(double relativeSd) : Variate(relativeSd)
{
    /// <summary>Of the largest sd that a fraction can have, which is that of one which is only ever 0 or 1.</summary>
    private const double WidestSd = 0.9;

    public override bool GoesNegative => false;

    /// <summary>Whether more than about one draw in a hundred is moved to 0, or to 1.</summary>
    public abstract bool IsCutOff { get; }

    /// <summary>The logit-normal stands in for the lognormal, which it approaches for a small fraction.</summary>
    public static new FractionVariate Of(Spread spread, double fraction)
    {
        if (spread.Distribution != Distribution.Lognormal)
            return new Clamped(Variate.Of(spread, fraction), most: 1 / fraction);
        if (spread is { Sd: null, Low: { } low, High: { } high } && low > 0 && high < 1)
            return new Logistic(new(LogitNormal.Around(low, high)), fraction, SdOf(spread));

        // The fit takes many steps, and only the Monte Carlo needs it.
        double sd = Math.Min(SdOf(spread), WidestSd * Math.Sqrt(Math.Max(0, fraction * (1 - fraction))));
        return new Logistic(new(() => LogitNormal.With(fraction, sd)), fraction, sd);
    }

    private sealed class Logistic(Lazy<LogitNormal> shape, double fraction, double sd) : FractionVariate(sd / fraction)
    {
        public override bool IsCutOff => false;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Transform(Span<double> values)
        {
            InverseNormal.Transform(values);
            shape.Value.Transform(values, scale: 1 / fraction);
        }
    }

    private sealed class Clamped(Variate free, double most) : FractionVariate(free.RelativeSd)
    {
        private const double Percentile99 = 0.99;

        public override bool IsCutOff
        {
            get
            {
                double[] high = [.. Enumerable.Repeat(Percentile99, DrawBatch.Length)];
                free.Transform(high);
                return free.GoesNegative || high[0] > most;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Transform(Span<double> values)
        {
            free.Transform(values);
            foreach (ref double value in values)
                value = Math.Clamp(value, 0, most);
        }
    }
}
