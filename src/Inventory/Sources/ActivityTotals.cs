using Inventory.Diagnostics;

namespace Inventory.Sources;

/// <summary>Holds a table's own totals against its rows. A total is never counted.</summary>
internal static class ActivityTotals
{
    /// <summary>Rows rounded to three or four figures add up to their total within this.</summary>
    private const double Tolerance = 0.005;

    /// <param name="totals">A blank key means all. A total with no unit has that of the rows.</param>
    /// <param name="rows">The rows of the same table.</param>
    /// <param name="problems">A total that is not met is a warning, since published balances often are not.</param>
    public static void Check(List<Activity> totals, List<Activity> rows, ProblemList problems)
    {
        foreach (var alike in totals.Where(total => total.Value.IsNumber).GroupBy(total => total.Key.Columns))
        {
            var parts = rows.Where(row => row.Value.IsNumber).ToLookup(row => row.Key.Only(alike.Key));
            foreach (var total in alike)
                Check(total, [.. parts[total.Key]], problems);
        }
    }

    private static void Check(Activity total, List<Activity> parts, ProblemList problems)
    {
        if (SumInUnitOf(total, parts) is not { } sum)
        {
            problems.Warn(
                WarningCode.UncheckedTotal,
                total.Origin,
                "This total is not counted, and cannot be checked either, because its rows are in other units."
            );
            return;
        }

        double stated = total.Value.Value;
        if (Math.Abs(sum - stated) > Tolerance * stated)
        {
            problems.Warn(
                WarningCode.TotalDiffers,
                total.Origin,
                $"The total here is {Wording.Number(stated, 9)}, but its rows add up to {Wording.Number(sum, 9)}. "
                    + "The rows are used and the total is not; look for a missing or mistyped row."
            );
        }
    }

    /// <summary>Null if the units of the parts do not allow it.</summary>
    private static double? SumInUnitOf(Activity total, List<Activity> parts)
    {
        if (total.Unit.IsAmount)
        {
            bool haveItsMeasure = parts.TrueForAll(part => part.Unit.Of == total.Unit.Of);
            return haveItsMeasure ? parts.Sum(part => part.Amount.Value / total.Unit.Scale) : null;
        }

        // A total with no unit of its own has that of its parts.
        bool haveOneUnit = parts.TrueForAll(part => part.Unit == parts[0].Unit);
        return haveOneUnit ? parts.Sum(part => part.Value.Value) : null;
    }
}
