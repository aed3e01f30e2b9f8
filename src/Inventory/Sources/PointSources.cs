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

    /// <summary>
    /// A point is part of the row with its keys or, if there is none or that is IE, of that row with no technology.
    /// </summary>
    public static List<Activity> TakeOut(List<Activity> activity, FuelProperties fuels, ProblemList problems)
    {
        var totalKeys = activity.Where(IsRegionTotal).Select(total => total.Key).ToHashSet();
        var ownRows = activity
            .Where(row => row is { Position: null, Value.Notation: not Notation.IE })
            .Select(row => row.Key)
            .ToHashSet();
        Key KeyOfTotal(Activity point) =>
            ownRows.Contains(point.Key) ? point.Key : point.Key with { Technology = Name.None };

        var pointsByTotal = activity.Where(IsPoint).ToLookup(KeyOfTotal);
        // A total that is missing has its own warning.
        var missing = activity
            .Where(row => row is { Position: null, IsMissing: true })
            .Select(row => row.Key)
            .ToHashSet();
        var withoutTotal = pointsByTotal.Where(points =>
            !totalKeys.Contains(points.Key) && !missing.Contains(points.Key)
        );
        foreach (var alone in withoutTotal.Select(points => points.First()))
        {
            problems.Warn(
                WarningCode.PointsWithoutTotal,
                alone.Origin,
                $"There is no total of {alone.Key} to take its point sources out of, so they stand on their own. "
                    + "If other rows of the region include them, they are counted twice: give them those rows' keys.",
                SourcesWith.Keys(alone.Key)
            );
        }

        Activity Settled(Activity row)
        {
            // What is not known of a point is its share of the total, which holds it all the same.
            if (row is { Position: not null, Value.HasGap: true } && totalKeys.Contains(KeyOfTotal(row)))
                return row with { Value = Figure.Key(Notation.IE), IsMissing = false };

            bool hasPoints = IsRegionTotal(row) && pointsByTotal.Contains(row.Key);
            return hasPoints ? Rest(row, [.. pointsByTotal[row.Key]], fuels, problems) : row;
        }

        return activity.ConvertAll(Settled);
    }

    private static bool IsRegionTotal(Activity row) => row.Position is null && row.Value.IsNumber;

    private static bool IsPoint(Activity row) => row.Position is not null && row.Value.IsNumber;

    private static Activity Rest(Activity total, List<Activity> points, FuelProperties fuels, ProblemList problems)
    {
        double whole = total.Value.Value;
        var conversions = points.ConvertAll(point => ConversionOf(point, total, fuels, problems));
        var inside = points
            .Zip(conversions, (point, conversion) => point.Amount.Value * conversion.Multiplier)
            .ToList();
        double taken = inside.Sum(amount => amount / total.Unit.Scale);
        if (taken > whole * (1 + Rounding))
            RefuseExcess(total, taken, problems);

        double rest = whole - taken > Rounding * whole ? whole - taken : 0;
        string note = $"{Wording.Number(whole, 15)} less {Wording.Number(taken, 15)} at {points.Count} point sources";
        var takenOut = points.Zip(inside, (point, amount) => new Part<Activity>(point, -amount));
        var made = total.MadeOf(rest, [new Part<Activity>(total, total.Amount.Value), .. takenOut]);
        return made with
        {
            Citation = Wording.Joined("; ", total.Citation, note),
            AlsoUses = [.. conversions.SelectMany(conversion => conversion.Rows)],
        };
    }

    private static void RefuseExcess(Activity total, double taken, ProblemList problems) =>
        problems.Error(
            total.Origin,
            $"The point sources of {total.Key} add up to {Wording.Number(taken)} {total.Unit}, "
                + "more than this total. Correct the figures, or set points = \"added\" under [activity]."
        );

    private static Conversion ConversionOf(Activity point, Activity total, FuelProperties fuels, ProblemList problems)
    {
        if (fuels.ConvertFor(point.Origin, point.Key, point.Unit.Of, total.Unit.Of, problems) is { } conversion)
            return conversion;

        problems.Error(
            point.Origin,
            $"This point, in {point.Unit}, cannot be taken out of its region's total in {total.Unit}. "
                + FuelProperties.Remedy(point.Key.Fuel, point.Unit.Of, total.Unit.Of)
        );
        return Conversion.Identity;
    }
}
