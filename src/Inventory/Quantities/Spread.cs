namespace Inventory.Quantities;

/// <summary>
/// The stated uncertainty of a value, in the value's own unit: a standard deviation, a 95% interval, or both.
/// </summary>
internal sealed record Spread(
    double? Sd,
    double? Low = null,
    double? High = null,
    Distribution Distribution = Distribution.Lognormal
)
{
    /// <summary>The spread of the value times a ratio; null unless the ratio is above zero.</summary>
    public Spread? Times(double ratio) =>
        ratio > 0 ? this with { Sd = Sd * ratio, Low = Low * ratio, High = High * ratio } : null;
}
