using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Years;

/// <summary>Fills a gap by the first of the recipe's rules that applies.</summary>
internal sealed class GapFilling(IReadOnlyList<FillRule> rules, RuleIndex<SurrogateValue>? surrogate)
{
    /// <summary>Null if no rule applies.</summary>
    public Filling? Fill(Gap gap, ProblemList problems)
    {
        foreach (var rule in rules)
        {
            var filling = rule switch
            {
                FillRule.Carry => Carry(gap),
                FillRule.Interpolate => Interpolate(gap, problems),
                _ => FollowSurrogate(gap, problems),
            };
            if (filling is not null)
                return filling;
        }
        return null;
    }

    private static Filling? Carry(Gap gap)
    {
        if ((gap.Before ?? gap.After) is not { } from)
            return null;
        if (from.Row is not { } row)
            return Filling.Nothing;

        var carried = row.MadeOf(row.Value, new Part<Activity>(row, row.Amount.Value));
        return new Filling(
            carried with
            {
                Key = row.Key with { Year = gap.Year },
                Filled = $"carried from {from.Year}",
            }
        );
    }

    private static Filling? Interpolate(Gap gap, ProblemList problems)
    {
        // "Not occurring" is a zero to interpolate from.
        static bool IsAmount(Neighbour neighbour) => neighbour.Amount.Notation is Notation.None or Notation.NO;

        if (gap is not { Before: { } before, After: { } after } || !IsAmount(before) || !IsAmount(after))
            return null;

        var numbers = gap
            .Neighbours.Select(neighbour => neighbour.Row)
            .OfType<Activity>()
            .Where(row => row.Value.IsNumber)
            .ToList();
        if (numbers.Count == 0)
            return null;
        if (numbers[0].Unit.Of != numbers[^1].Unit.Of)
            RefuseUnlikeUnits(gap.Year, numbers[0], numbers[^1], problems);

        double progress = (double)(gap.Year - before.Year) / (after.Year - before.Year);
        Part<Activity> PartOf(Activity row) =>
            new(row, row.Amount.Value * (row.Key.Year < gap.Year ? 1 - progress : progress));

        // The unit and the citation are those of the earlier row, unless that has nothing.
        var model = numbers.Find(row => row.Value.Value > 0) ?? numbers[^1];
        double amount = double.Lerp(before.Amount.Value, after.Amount.Value, progress);
        var filled = model.MadeOf(amount / model.Unit.Scale, numbers.ConvertAll(PartOf));
        return Placed(filled, gap, $"interpolated between {before.Year} and {after.Year}");
    }

    private static void RefuseUnlikeUnits(int year, Activity before, Activity after, ProblemList problems) =>
        problems.Error(
            after.Origin,
            $"{year} cannot be interpolated between {before.Unit} in {before.Key.Year} and {after.Unit} here. "
                + "Give the series one kind of unit."
        );

    private Filling? FollowSurrogate(Gap gap, ProblemList problems)
    {
        if (surrogate is null || gap.Nearest is not { } nearest || nearest.Row is { Value.IsNumber: false })
            return null;

        var then = surrogate.Find(gap.Key with { Year = nearest.Year }, problems);
        var now = surrogate.Find(gap.Key, problems);
        if (then is not { Value: > 0 } || now is null)
            return null;
        if (nearest.Row is not { } row)
            return Filling.Nothing;

        if (then.Pattern.Columns != now.Pattern.Columns || then.Pattern.Region != now.Pattern.Region)
        {
            problems.Error(
                now.Origin,
                $"The surrogate of {gap.Year} is for {now.Pattern}, and that of {nearest.Year} for {then.Pattern} "
                    + $"(line {then.Origin.Line}). Give both years for the same keys."
            );
        }

        double value = row.Value.Value * now.Value / then.Value;
        var filled = row.MadeOf(value, new Part<Activity>(row, value * row.Unit.Scale));
        return Placed(
            filled with
            {
                AlsoUses = [.. then.Rows, .. now.Rows],
            },
            gap,
            $"following {now.Origin.File} from {nearest.Year}"
        );
    }

    /// <summary>A point that has moved stands where it does in the nearest year.</summary>
    private static Filling Placed(Activity filled, Gap gap, string how)
    {
        var nearest = gap.NearestRow;
        return new Filling(filled with { Key = gap.Key, Position = nearest.Position, Id = nearest.Id, Filled = how });
    }
}
