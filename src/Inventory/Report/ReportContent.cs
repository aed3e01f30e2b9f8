using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Outputs;
using Inventory.Uncertainty;

namespace Inventory.Report;

/// <summary>Gathers what a build's report shows besides the build itself: its intervals, and the other years of its tables.</summary>
internal static class ReportContent
{
    public static BuildReport Of(Compilation inventory, IReadOnlyList<BalanceLine> balance)
    {
        var ledger = inventory.Ledger;
        var model = Correlations.Model(inventory, 0, new ProblemList());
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
            RunJson.Of(inventory),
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
        var years = inputs.Activity.Select(a => a.Key.Year).Append(inventory.Settings.Year).Distinct().Order().ToList();
        if (inputs.Settings.Activity.Fill.Count > 0)
            years = [.. Enumerable.Range(years[0], years[^1] - years[0] + 1)];
        var trend = new List<TrendYear>();
        foreach (int year in years.Count > 1 ? years : [])
        {
            var problems = new ProblemList();
            var activity = Ledgers.ActivityOf(inputs, year, problems).Used;
            var ledger = problems.Try(() =>
                Ledgers.Of(
                    activity,
                    [],
                    year,
                    inventory.Ledger.Pollutants,
                    inputs,
                    inputs.Factors!.Reporting(problems),
                    problems
                )
            );
            if (ledger is not null && !problems.HasErrors)
                trend.Add(
                    new TrendYear(
                        year,
                        activity.Count,
                        activity.Exists(a => a.Filled.Length > 0),
                        ledger.SumBy(s => s.Key.Sector)
                    )
                );
        }
        return trend.Count > 1 ? trend : [];
    }
}
