using Inventory.Compile;
using Inventory.Diagnostics;

namespace Inventory.Report;

/// <summary>The totals of every year in a build's tables, without their maps and without gridded inventories.</summary>
internal static class ReportTrend
{
    /// <summary>A year that would not build is left out. Empty unless two or more remain.</summary>
    public static List<TrendYear> Of(Compilation inventory)
    {
        var years = YearsOf(inventory);
        if (years.Count < 2)
            return [];

        List<TrendYear> trend = [.. years.Select(year => TotalsOf(inventory, year)).OfType<TrendYear>()];
        return trend.Count < 2 ? [] : trend;
    }

    /// <summary>A recipe that fills gaps also has the years between those of its tables.</summary>
    private static List<int> YearsOf(Compilation inventory)
    {
        List<int> years = [.. inventory.Inputs.Statistics.Years.Append(inventory.Settings.Year).Distinct().Order()];
        bool fillsGaps = inventory.Settings.Activity.Fill.Count > 0;
        return fillsGaps ? [.. Enumerable.Range(years[0], years[^1] - years[0] + 1)] : years;
    }

    private static TrendYear? TotalsOf(Compilation inventory, int year)
    {
        var problems = new ProblemList();
        var activity = inventory.Inputs.Statistics.OfYear(year, problems);
        var method = inventory.Inputs.Method with { Wanted = inventory.Ledger.Pollutants };
        var ledger = problems.Try(() => method.LedgerOf(activity, given: [], problems));
        if (ledger is null || problems.HasErrors)
            return null;

        bool hasFilled = activity.Used.Exists(row => row.IsFilled);
        return new TrendYear(year, activity.Used.Count, hasFilled, ledger.SumBy(source => source.Key.Sector));
    }
}
