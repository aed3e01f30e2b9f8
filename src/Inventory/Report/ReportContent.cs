using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Uncertainty;

namespace Inventory.Report;

/// <summary>Gathers what a build's report shows besides the build itself: its intervals, and the other years of its tables.</summary>
internal static class ReportContent
{
    public static BuildReport Of(Compilation inventory, IReadOnlyList<BalanceLine> balance, Call call)
    {
        var ledger = inventory.Ledger;
        var model = Correlations.Model(
            ledger,
            inventory.Settings.Correlated,
            inventory.Inputs.Pollutants,
            0,
            new ProblemList()
        );
        var percent = !model.Entries.Any(e => e.Amount is not null || Array.Exists(e.Rates, r => r is not null))
            ? []
            : ledger
                .BySector()
                .ToDictionary(
                    t => t.Key,
                    t =>
                        t.Value.Select((kg, p) => Propagation.Percent(model.Entries.Within(t.Key), p, kg.Value))
                            .ToArray()
                );
        return new BuildReport(
            RunJson.Of(inventory, call),
            ledger,
            RunMap.Of(inventory.Field, inventory.Regions),
            balance,
            percent,
            model.Unstated.Count,
            Trend(inventory)
        );
    }

    /// <summary>Each year's ledger, without its map and without gridded inventories. A year that would not build is left out.</summary>
    private static List<TrendYear> Trend(Compilation inventory)
    {
        var inputs = inventory.Inputs;
        var years = inputs.Statistics.Years.Append(inventory.Settings.Year).Distinct().Order().ToList();
        if (inputs.Settings.Activity.Fill.Count > 0)
            years = [.. Enumerable.Range(years[0], years[^1] - years[0] + 1)];
        var trend = new List<TrendYear>();
        foreach (int year in years.Count > 1 ? years : [])
        {
            var problems = new ProblemList();
            var activity = inputs.Statistics.Of(year, problems);
            var method = inputs.Method with { Wanted = inventory.Ledger.Pollutants };
            var ledger = problems.Try(() => method.LedgerOf(activity, given: [], problems));
            if (ledger is not null && !problems.HasErrors)
                trend.Add(
                    new TrendYear(
                        year,
                        activity.Used.Count,
                        activity.Used.Exists(a => a.Filled.Length > 0),
                        ledger.SumBy(s => s.Key.Sector)
                    )
                );
        }
        return trend.Count > 1 ? trend : [];
    }
}
