using Inventory.Diagnostics;

namespace Inventory.Keys;

/// <summary>How the rules of one table reach the years between their own.</summary>
/// <param name="Rule">As the recipe says.</param>
/// <param name="Interpolate">Makes the rule of a year from its neighbours.</param>
internal sealed record Dating<T>(YearRule Rule, Func<Between<T>, ProblemList, T> Interpolate)
    where T : IRule
{
    /// <summary>
    /// Of a table of measures; 0 if some row has none. A rule that first appears after it may well begin then,
    /// so its use in an earlier year needs a warning.
    /// </summary>
    public int? FirstYear { get; init; }
}
