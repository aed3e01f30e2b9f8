using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// The distribution of an input over its central value, as a function of a uniform number. Inputs that are fully correlated share that number.
/// An sd gives a distribution whose mean is the value; a 95% interval gives one with those very percentiles.
/// </summary>
internal sealed class Variate
{
    public const double Z95 = 1.959963984540054;

    private readonly Distribution _shape;
    private readonly double _a,
        _b;

    public Variate(Spread spread, double value)
    {
        var (low, high) = (spread.Low / value, spread.High / value);
        RelativeSd = spread.Sd / value ?? (high - low)!.Value / (2 * Z95);
        _shape = spread.Distribution;
        bool interval = spread.Sd is null;
        double sigma = Math.Sqrt(Math.Log(1 + (RelativeSd * RelativeSd)));
        (_a, _b) = _shape switch
        {
            Distribution.Lognormal when interval && low > 0 => (
                Math.Log(low.Value * high!.Value) / 2,
                Math.Log(high.Value / low.Value) / (2 * Z95)
            ),
            Distribution.Lognormal => (-sigma * sigma / 2, sigma),
            Distribution.Normal => (interval ? (low + high)!.Value / 2 : 1, RelativeSd),
            Distribution.Uniform when interval => (
                low!.Value - ((high!.Value - low.Value) / 38),
                high.Value + ((high.Value - low.Value) / 38)
            ),
            Distribution.Uniform => (1 - (Math.Sqrt(3) * RelativeSd), 1 + (Math.Sqrt(3) * RelativeSd)),
            _ when interval => TriangleAround(low!.Value, high!.Value),
            _ => (1 - (Math.Sqrt(6) * RelativeSd), 1 + (Math.Sqrt(6) * RelativeSd)),
        };
    }

    /// <summary>What Approach 1 takes: the sd, or half the interval over 1.96.</summary>
    public double RelativeSd { get; }

    /// <summary>Whether more than about one draw in a hundred is below zero.</summary>
    public bool GoesNegative =>
        _shape switch
        {
            Distribution.Lognormal => false,
            Distribution.Normal => _a < 2.33 * _b,
            _ => _a < 0,
        };

    /// <summary>Turns uniform numbers into multipliers of the central value, in place. The length is a whole number of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transform(Span<double> values)
    {
        if (_shape is Distribution.Lognormal or Distribution.Normal)
        {
            Draws.ToNormal(values);
            foreach (ref var z in MemoryMarshal.Cast<double, Vector<double>>(values))
                z =
                    _shape == Distribution.Normal
                        ? (z * _b) + new Vector<double>(_a)
                        : Vector.Exp((z * _b) + new Vector<double>(_a));
            return;
        }
        double width = _b - _a,
            rising = (1 - _a) / width;
        foreach (ref double u in values)
            u =
                _shape == Distribution.Uniform ? _a + (u * width)
                : u < rising ? _a + Math.Sqrt(u * width * (1 - _a))
                : _b - Math.Sqrt((1 - u) * width * (_b - 1));
    }

    /// <summary>The ends of the triangle with its peak at 1 that leaves 2.5% beyond each of the two percentiles.</summary>
    private static (double, double) TriangleAround(double low, double high)
    {
        var (a, b) = (low, high);
        for (int i = 0; i < 200; i++)
            (a, b) = (
                low - Math.Sqrt(0.025 * (b - a) * Math.Max(1 - a, 1e-9)),
                high + Math.Sqrt(0.025 * (b - a) * Math.Max(b - 1, 1e-9))
            );
        return (a, b);
    }
}
