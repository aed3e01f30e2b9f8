using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>Finds where an interval is narrow only because many like activity rows are taken as independent.</summary>
internal static class Independence
{
    private const int ManyRows = 10;

    /// <summary>How many times as wide the interval must be, were the rows correlated.</summary>
    private const double FarWider = 2;

    /// <summary>Each sector and fuel once, with the pollutant that it matters most to; the most rows first.</summary>
    public static List<IndependentActivity> In(UncertainLedger ledger)
    {
        var found = ledger
            .Entries.GroupBy(entry => entry.Sector)
            .SelectMany(sector =>
                ledger.Central.Pollutants.SelectMany((pollutant, p) => InSector([.. sector], pollutant, p))
            );
        return
        [
            .. found
                .OrderByDescending(rows => rows.CorrelatedPercent / rows.Approach1Percent)
                .DistinctBy(rows => (rows.Sector, rows.Fuel))
                .OrderByDescending(rows => rows.Rows),
        ];
    }

    private static IEnumerable<IndependentActivity> InSector(List<UncertainEntry> entries, Pollutant pollutant, int p)
    {
        var effects = Propagation.KgPerSd(entries, p);
        double variance = Propagation.Variance(effects);
        double centralKg = entries.Sum(entry => entry.CentralKg(p));

        var byFuel = effects.Where(IsOfActivityRow).GroupBy(effect => effect.Input.Name.Keys.Fuel);
        foreach (var rows in byFuel.Where(rows => rows.Count() >= ManyRows))
        {
            double togetherKg = rows.Sum(row => row.Kg);
            double correlated = variance - Propagation.Variance(rows) + (togetherKg * togetherKg);
            if (correlated < FarWider * FarWider * variance)
                continue;

            yield return new IndependentActivity(
                entries[0].Sector.Text,
                rows.Key.Text,
                rows.Count(),
                pollutant.Name,
                Propagation.Percent(variance, centralKg),
                Propagation.Percent(correlated, centralKg)
            );
        }
    }

    private static bool IsOfActivityRow(MassEffect effect) =>
        effect.Input.Name is { Label.Kind: "activity", Row.Input: not null };
}
