using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>
/// Picks one year out of the statistics. A gap is a series that has no row for that year, or NE;
/// it is filled only by the rules given, in order.
/// </summary>
internal sealed class GapFilling(IReadOnlyList<FillRule> rules, RuleIndex<SurrogateValue>? surrogate)
{
    public List<Activity> Year(List<Activity> activity, int year, ProblemList problems)
    {
        if (activity.TrueForAll(row => row.Key.Year == year))
            return activity;

        var allSeries = activity.GroupBy(row => (row.Key with { Year = year }, row.Position));
        var rows = allSeries.SelectMany(series => YearOf([.. series], year, problems)).ToList();

        var filled = rows.FindAll(row => row.IsFilled);
        if (filled.Count > 0)
        {
            problems.Warn(
                new Origin(filled[0].Origin.File),
                $"{filled.Count:N0} values of {year} were filled in, such as {filled[0].Key} ({filled[0].Filled}). "
                    + "The totals mark them."
            );
        }
        return [.. rows.Order()];
    }

    private List<Activity> YearOf(List<Activity> series, int year, ProblemList problems)
    {
        var own = series.FindAll(row => row.Key.Year == year);
        if (own.Exists(row => row.Value.Notation != Notation.NE))
            return own;

        var key = series[0].Key with { Year = year };
        var gap = Gap.In(series, year);
        if (Fill(gap, problems) is { } filled)
            return [filled with { Key = key }];

        if (own.Count == 0 && gap is { Before: { } before, After: { } after })
        {
            problems.Warn(
                before.Origin,
                $"{key} has no row, though {before.Key.Year} and {after.Key.Year} have, and is in no total. "
                    + "Add the row, or name a rule in `fill` under [activity]."
            );
        }
        return own;
    }

    private Activity? Fill(Gap gap, ProblemList problems)
    {
        foreach (var rule in rules)
        {
            var filled = rule switch
            {
                FillRule.Carry => Carry(gap),
                FillRule.Interpolate => Interpolate(gap, problems),
                _ => FollowSurrogate(gap, problems),
            };
            if (filled is not null)
                return filled;
        }
        return null;
    }

    private static Activity? Carry(Gap gap) =>
        (gap.Before ?? gap.After) is { } row ? row with { Filled = $"carried from {row.Key.Year}" } : null;

    private static Activity? Interpolate(Gap gap, ProblemList problems)
    {
        if (gap is not { Before: { } before, After: { } after } || !CanInterpolate(before.Value, after.Value))
            return null;

        if (before.Value.IsNumber && after.Value.IsNumber && before.Unit.Of != after.Unit.Of)
        {
            problems.Error(
                after.Origin,
                $"{gap.Year} cannot be interpolated between {before.Unit} in {before.Key.Year} and {after.Unit} here. "
                    + "Give the series one kind of unit."
            );
        }

        double progress = (double)(gap.Year - before.Key.Year) / (after.Key.Year - before.Key.Year);
        double amount = double.Lerp(before.Amount.Value, after.Amount.Value, progress);
        var model = before.Value.Value > 0 || !after.Value.IsNumber ? before : after;
        var filled = model.ScaledTo(amount / model.Unit.Scale);
        return filled with { Filled = $"interpolated between {before.Key.Year} and {after.Key.Year}" };
    }

    /// <summary>"Not occurring" is a zero to interpolate from.</summary>
    private static bool CanInterpolate(Figure before, Figure after) =>
        (before.Notation, after.Notation)
            is
                (Notation.None, Notation.None or Notation.NO)
                or
                (Notation.NO, Notation.None);

    private Activity? FollowSurrogate(Gap gap, ProblemList problems)
    {
        if (surrogate is null || gap.Nearest is not { Value.IsNumber: true } nearest)
            return null;
        if (surrogate.Find(nearest.Key, problems) is not { Value: > 0 } then)
            return null;
        if (surrogate.Find(nearest.Key with { Year = gap.Year }, problems) is not { } now)
            return null;

        if (now.Pattern with { Year = 0 } != then.Pattern with { Year = 0 })
        {
            problems.Error(
                now.Origin,
                $"The surrogate of {gap.Year} is for {now.Pattern}, and that of {nearest.Key.Year} for {then.Pattern} "
                    + $"(line {then.Origin.Line}). Give both years for the same keys."
            );
        }

        var filled = nearest.ScaledTo(nearest.Value.Value * now.Value / then.Value);
        return filled with { Filled = $"following {now.Origin.File} from {nearest.Key.Year}" };
    }
}
