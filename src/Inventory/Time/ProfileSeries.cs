using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;

namespace Inventory.Time;

/// <summary>
/// A whole series of one kind, such as the 24 hourly weights, for the sectors and regions that its keys match.
/// </summary>
internal sealed record ProfileSeries(Key Pattern, Origin Origin, double[] Values) : IRule
{
    public required IReadOnlyList<RowId> Rows { get; init; }

    /// <summary>A series must be whole, since a missing value could mean zero or a forgotten row.</summary>
    /// <param name="given">With the same keys.</param>
    /// <param name="count">How many there must be.</param>
    /// <param name="nameOf">What messages call a position.</param>
    /// <param name="problems">Receives those that are missing or stand twice.</param>
    public static ProfileSeries Of(List<SeriesValue> given, int count, Func<int, string> nameOf, ProblemList problems)
    {
        var pattern = given[0].Pattern;
        double[] values = new double[count];
        bool[] isGiven = new bool[count];
        foreach (var (_, origin, position, value, _) in given)
        {
            if (isGiven[position])
                problems.Error(origin, $"{nameOf(position)} of {pattern} stands twice. Keep one of the two rows.");
            isGiven[position] = true;
            values[position] = value;
        }

        var missing = Enumerable.Range(0, count).Where(position => !isGiven[position]).Select(nameOf).ToList();
        if (missing.Count > 0)
        {
            problems.Error(
                given[0].Origin,
                $"The series for {pattern} lacks {Wording.List(missing, 5)}. "
                    + "Give every one, with 0 where that is meant."
            );
        }
        return new ProfileSeries(pattern, given[0].Origin, values) { Rows = given.ConvertAll(value => value.Row) };
    }
}
