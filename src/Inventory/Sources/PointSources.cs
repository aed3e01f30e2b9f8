using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>Takes point sources out of the statistics of their region, where those already include them.</summary>
internal static class PointSources
{
    /// <summary>A point is part of the row with its own keys or, failing that, of the row with those keys and no technology.</summary>
    public static List<Activity> TakeOut(List<Activity> activity, FuelProperties fuels, ProblemList problems)
    {
        var areas = activity.Where(a => a.Position is null && a.Value.IsNumber).Select(a => a.Key).ToHashSet();
        var points = activity
            .Where(a => a.Position is not null && a.Value.IsNumber)
            .ToLookup(a => areas.Contains(a.Key) ? a.Key : a.Key with { Technology = Name.None });
        foreach (var alone in points.Where(p => !areas.Contains(p.Key)).Select(p => p.First()))
            problems.Warn(
                alone.Origin,
                $"There is no total of {alone.Key} to take its point sources out of, so they stand on their own."
            );
        return activity.ConvertAll(row =>
            row.Position is null && row.Value.IsNumber && points.Contains(row.Key)
                ? Less(row, [.. points[row.Key]], fuels, problems)
                : row
        );
    }

    private static Activity Less(Activity total, List<Activity> points, FuelProperties fuels, ProblemList problems)
    {
        double taken = 0;
        foreach (var point in points)
        {
            if (fuels.Convert(point.Key, point.Unit.Of, total.Unit.Of, problems) is { } conversion)
                taken += point.Amount.Value * conversion.Multiplier / total.Unit.Scale;
            else
                problems.Error(
                    point.Origin,
                    $"This point, in {point.Unit}, cannot be taken out of its region's total in {total.Unit}. {FuelProperties.Remedy(point.Key.Fuel, point.Unit.Of, total.Unit.Of)}"
                );
        }
        if (taken > total.Value.Value * (1 + 1e-9))
            problems.Error(
                total.Origin,
                $"The point sources of {total.Key} add up to {Wording.Number(taken)} {total.Unit}, more than this total. Correct the figures, or set points = \"added\" under [activity]."
            );
        string note =
            $"{Wording.Number(total.Value.Value, 15)} less {Wording.Number(taken, 15)} at {points.Count} point sources";
        double rest = total.Value.Value - taken > 1e-9 * total.Value.Value ? total.Value.Value - taken : 0;
        return total with
        {
            Value = rest,
            Spread = total.Spread?.Times(rest / total.Value.Value),
            Citation = total.Citation.Length > 0 ? $"{total.Citation}; {note}" : note,
        };
    }
}
