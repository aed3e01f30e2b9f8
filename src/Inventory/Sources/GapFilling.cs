using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>Picks one year out of the statistics. A gap is a series that has no row for that year, or NE; it is filled only by the rules given, in order.</summary>
internal sealed class GapFilling(IReadOnlyList<FillRule> rules, RuleIndex<SurrogateValue>? surrogate)
{
    public List<Activity> Year(List<Activity> activity, int year, ProblemList problems)
    {
        if (activity.TrueForAll(a => a.Key.Year == year))
            return activity;
        var rows = new List<Activity>();
        foreach (var series in activity.GroupBy(a => (Key: a.Key with { Year = year }, a.Position)))
        {
            var own = series.Where(a => a.Key.Year == year).ToList();
            var known = series.Where(a => a.Value.Notation != Notation.NE).ToList();
            var (before, after) = (known.FindLast(a => a.Key.Year < year), known.Find(a => a.Key.Year > year));
            bool gap = own.TrueForAll(a => a.Value.Notation == Notation.NE) && (before ?? after) is not null;
            if (
                gap
                && rules.Select(rule => Fill(rule, before, after, year, problems)).FirstOrDefault(a => a is not null)
                    is { } filled
            )
                rows.Add(filled with { Key = series.Key.Key });
            else if (own.Count > 0)
                rows.AddRange(own);
            else if (before is not null && after is not null)
                problems.Warn(
                    before.Origin,
                    $"{series.Key.Key} has no row, though {before.Key.Year} and {after.Key.Year} have, and is in no total. Add the row, or name a rule in `fill` under [activity]."
                );
        }
        if (rows.FindAll(a => a.Filled.Length > 0) is [var first, ..] all)
            problems.Warn(
                new Origin(first.Origin.File),
                $"{all.Count:N0} values of {year} were filled in, such as {first.Key} ({first.Filled}). The totals mark them."
            );
        return [.. rows.Order()];
    }

    /// <summary>"Not occurring" is a zero to interpolate from.</summary>
    private static bool IsAmount(Activity row) => row.Value.Notation is Notation.None or Notation.NO;

    private static Activity With(Activity like, double value, string how) =>
        like with
        {
            Value = value,
            Spread = like.Spread?.Times(value / like.Value.Value),
            Filled = how,
        };

    private Activity? Fill(FillRule rule, Activity? before, Activity? after, int year, ProblemList problems)
    {
        var nearest =
            after is null || (before is not null && year - before.Key.Year <= after.Key.Year - year) ? before! : after;
        switch (rule)
        {
            case FillRule.Carry:
                return (before ?? after)! with { Filled = $"carried from {(before ?? after)!.Key.Year}" };
            case FillRule.Interpolate
                when before is not null
                    && after is not null
                    && IsAmount(before)
                    && IsAmount(after)
                    && (before.Value.IsNumber || after.Value.IsNumber):
                var like = before.Value.Value > 0 || !after.Value.IsNumber ? before : after;
                if (before.Value.IsNumber && after.Value.IsNumber && before.Unit.Of != after.Unit.Of)
                    problems.Error(
                        after.Origin,
                        $"{year} cannot be interpolated between {before.Unit} in {before.Key.Year} and {after.Unit} here. Give the series one kind of unit."
                    );
                double amount = double.Lerp(
                    before.Amount.Value,
                    after.Amount.Value,
                    (double)(year - before.Key.Year) / (after.Key.Year - before.Key.Year)
                );
                return With(
                    like,
                    amount / like.Unit.Scale,
                    $"interpolated between {before.Key.Year} and {after.Key.Year}"
                );
            case FillRule.Surrogate
                when nearest.Value.IsNumber
                    && surrogate?.Find(nearest.Key, problems) is { Value: > 0 } then
                    && surrogate.Find(nearest.Key with { Year = year }, problems) is { } now:
                if (now.Pattern with { Year = 0 } != then.Pattern with { Year = 0 })
                    problems.Error(
                        now.Origin,
                        $"The surrogate of {year} is for {now.Pattern}, and that of {nearest.Key.Year} for {then.Pattern} (line {then.Origin.Line}). Give both years for the same keys."
                    );
                return With(
                    nearest,
                    nearest.Value.Value * now.Value / then.Value,
                    $"following {now.Origin.File} from {nearest.Key.Year}"
                );
            default:
                return null;
        }
    }
}
