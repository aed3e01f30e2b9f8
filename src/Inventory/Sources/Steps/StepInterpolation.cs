using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>Makes the rule of a split or a scale for a year between two of its own.</summary>
internal sealed class StepInterpolation(Between<StepRule> years, ProblemList problems)
{
    /// <summary>Each share lies on its own straight line. One that a year lacks is zero in that year.</summary>
    public StepRule OfSplit()
    {
        var byTarget = Ends().GroupBy(end => end.Row.Target);
        return StepRule.Split([.. byTarget.Select(ends => RowOf([.. ends]))], problems);
    }

    public StepRule OfScale()
    {
        var ends = Ends().ToList();
        if (ends[0].Row.Target != ends[1].Row.Target)
            years.RefuseUnlike("to_fuel or to_technology", problems);

        return StepRule.Scale([RowOf(ends)], problems);
    }

    private IEnumerable<End> Ends() =>
        EndsOf(years.Before, 1 - years.Progress).Concat(EndsOf(years.After, years.Progress));

    private static IEnumerable<End> EndsOf(StepRule rule, double weight) =>
        rule.Rows.Select(row => new End(row, weight / rule.Sum));

    private StepRow RowOf(List<End> ends)
    {
        // "Not occurring" is a zero to interpolate from. Any other key holds for the years between.
        var numbers = ends.FindAll(end => end.Row.Value.IsNumber);
        var keyed = ends.Find(end => end.Row.Value.Notation is not (Notation.None or Notation.NO));
        if (keyed is not null || numbers.Count == 0)
            return (keyed ?? ends[0]).Row with { Pattern = years.Pattern };

        var first = numbers[0].Row;
        var last = numbers[^1].Row;
        if (first.Takes != last.Takes || first.Gives != last.Gives || first.KeepsControls != last.KeepsControls)
            years.RefuseUnlike("their kind of unit, in `equal` or in `controls`", problems);

        Part<StepRow> PartOf(End end) =>
            new(end.Row, end.Weight * end.Row.Value.Value * end.Row.Unit.Scale / first.Unit.Scale);
        var parts = numbers.ConvertAll(PartOf);
        return first with
        {
            Pattern = years.Pattern,
            Value = parts.Sum(part => part.Amount),
            Row = default,
            Parts = parts,
            FuelUse = FuelUseBetween(first, last),
            Spread = null,
            Citation = Wording.Joined("; ", first.Citation, years.Note),
        };
    }

    /// <summary>A stove that has no share in one of the years has no fuel use in it either.</summary>
    private double FuelUseBetween(StepRow first, StepRow last)
    {
        if (first.Value.Value == 0)
            return last.FuelUse;
        if (last.Value.Value == 0 || first.FuelUse == last.FuelUse)
            return first.FuelUse;

        return years.Lerp(first.FuelUse, last.FuelUse);
    }

    /// <summary>A row of the year before or after, and what its value is multiplied by.</summary>
    private sealed record End(StepRow Row, double Weight);
}
