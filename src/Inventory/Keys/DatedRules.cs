using Inventory.Diagnostics;

namespace Inventory.Keys;

/// <summary>The rules that differ only in their year.</summary>
internal sealed class DatedRules<T>(IEnumerable<T> rules)
    where T : class, IRule
{
    private readonly Dictionary<int, T> _interpolated = [];
    private readonly Dictionary<int, Problem> _lapses = [];
    private readonly Dictionary<int, Problem> _earlyUses = [];

    /// <summary>The earliest first.</summary>
    public List<T> All { get; } = [.. rules.OrderBy(rule => rule.Pattern.Year)];

    /// <summary>The rule for a year that has none of its own; null if the table says nothing of such years.</summary>
    public T? Reaching(int year, Dating<T> dating, ProblemList problems)
    {
        if (dating.Rule == YearRule.Exact)
            return null;

        var before = EarlierOrFirst(year);
        var after = All.Find(rule => rule.Pattern.Year > year);
        if (dating.Rule == YearRule.Carry || after is null || ReferenceEquals(after, before))
            return before;

        if (!_interpolated.TryGetValue(year, out var between))
        {
            between = dating.Interpolate(new Between<T>(before, after, year), problems);
            _interpolated[year] = between;
        }
        return between;
    }

    /// <summary>The warning that there is no row for a year. It is kept, since every source asks for it.</summary>
    public Problem Lapse(int year)
    {
        if (_lapses.TryGetValue(year, out var lapse))
            return lapse;

        var nearest = EarlierOrFirst(year);
        _lapses[year] = WarningCode.LapsedRow.At(
            nearest.Origin,
            $"There is this row for {nearest.Pattern}, but none for {year}, so it is not applied. Add the year, "
                + "leave the year blank, or give the table years = \"interpolate\" or years = \"carry\" in the recipe."
        );
        return _lapses[year];
    }

    /// <summary>The warning that the first rule is applied to a year before its own.</summary>
    public Problem EarlyUse(int year)
    {
        if (_earlyUses.TryGetValue(year, out var early))
            return early;

        _earlyUses[year] = WarningCode.EarlyRow.At(
            All[0].Origin,
            $"This row for {All[0].Pattern} is applied in full in {year}, since no earlier row has its keys. "
                + "If it begins later, add a row with the same keys for a year before it begins."
        );
        return _earlyUses[year];
    }

    private T EarlierOrFirst(int year) => All.FindLast(rule => rule.Pattern.Year < year) ?? All[0];
}
