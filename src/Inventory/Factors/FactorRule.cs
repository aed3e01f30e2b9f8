using Inventory.Keys;

namespace Inventory.Factors;

/// <summary>What one table says of one pollutant under one pattern.</summary>
/// <param name="Pattern">The sources.</param>
/// <param name="Origin">Of its first row.</param>
/// <param name="Bases">The factor on each basis that it is published on, as the mean of the samples there.</param>
internal sealed record FactorRule(Key Pattern, Origin Origin, IReadOnlyList<Factor> Bases) : IRule
{
    /// <summary>
    /// Set for a year between two of the table's own. It is worked out from their rates, and has no bases.
    /// </summary>
    public Between<FactorRule>? Years { get; private init; }

    /// <summary>Its rows as they were read.</summary>
    public IEnumerable<Factor> Rows =>
        Years is { } years ? years.Before.Rows.Concat(years.After.Rows) : Bases.SelectMany(factor => factor.Rows);

    public static FactorRule Interpolate(Between<FactorRule> years) =>
        new(years.Pattern, years.Before.Origin, []) { Years = years };
}
