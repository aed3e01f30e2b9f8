using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>Takes point sources out of the statistics of their region, where those already include them.</summary>
internal static class PointSources
{
    /// <summary>A rest that is no larger than this share of its total is rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>A point is part of the row with its keys or, failing that, of that row with no technology.</summary>
    public static List<Activity> TakeOut(List<Activity> activity, FuelProperties fuels, ProblemList problems)
    {
        var totalKeys = activity.Where(IsRegionTotal).Select(total => total.Key).ToHashSet();
        Key KeyOfTotal(Activity point) =>
            totalKeys.Contains(point.Key) ? point.Key : point.Key with { Technology = Name.None };

        var pointsByTotal = activity.Where(IsPoint).ToLookup(KeyOfTotal);
        var withoutTotal = pointsByTotal.Where(points => !totalKeys.Contains(points.Key));
        foreach (var alone in withoutTotal.Select(points => points.First()))
        {
            problems.Warn(
                alone.Origin,
                $"There is no total of {alone.Key} to take its point sources out of, so they stand on their own."
            );
        }

        Activity LessItsPoints(Activity row)
        {
            bool hasPoints = IsRegionTotal(row) && pointsByTotal.Contains(row.Key);
            return hasPoints ? Rest(row, [.. pointsByTotal[row.Key]], fuels, problems) : row;
        }

        return activity.ConvertAll(LessItsPoints);
    }

    private static bool IsRegionTotal(Activity row) => row.Position is null && row.Value.IsNumber;

    private static bool IsPoint(Activity row) => row.Position is not null && row.Value.IsNumber;

    private static Activity Rest(Activity total, List<Activity> points, FuelProperties fuels, ProblemList problems)
    {
        double whole = total.Value.Value;
        double taken = points.Sum(point => InUnitOf(total, point, fuels, problems));
        if (taken > whole * (1 + Rounding))
        {
            problems.Error(
                total.Origin,
                $"The point sources of {total.Key} add up to {Wording.Number(taken)} {total.Unit}, "
                    + "more than this total. Correct the figures, or set points = \"added\" under [activity]."
            );
        }

        double rest = whole - taken > Rounding * whole ? whole - taken : 0;
        string note = $"{Wording.Number(whole, 15)} less {Wording.Number(taken, 15)} at {points.Count} point sources";
        return total.ScaledTo(rest) with { Citation = Wording.Joined("; ", total.Citation, note) };
    }

    private static double InUnitOf(Activity total, Activity point, FuelProperties fuels, ProblemList problems)
    {
        if (fuels.Convert(point.Key, point.Unit.Of, total.Unit.Of, problems) is { } conversion)
            return point.Amount.Value * conversion.Multiplier / total.Unit.Scale;

        problems.Error(
            point.Origin,
            $"This point, in {point.Unit}, cannot be taken out of its region's total in {total.Unit}. "
                + FuelProperties.Remedy(point.Key.Fuel, point.Unit.Of, total.Unit.Of)
        );
        return 0;
    }
}
