using System.Runtime.CompilerServices;
using Inventory.Gridding;

namespace Inventory.Uncertainty;

/// <summary>The mean and the standard deviation of a sample.</summary>
internal sealed record Moments(double Mean, double Sd)
{
    /// <summary>
    /// Taken about the first value, which keeps the digits and gives an exact total an sd of exactly 0.
    /// The values are overwritten.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Moments Of(Span<double> values)
    {
        double first = values[0];
        Kernel.Add(-first, values);

        double offset = Kernel.Sum(values) / values.Length;
        double squares = Kernel.Dot(values, values) - (offset * offset * values.Length);
        return new Moments(first + offset, Math.Sqrt(Math.Max(0, squares) / (values.Length - 1)));
    }
}
