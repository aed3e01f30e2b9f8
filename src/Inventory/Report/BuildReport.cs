using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Formats.Json;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Report;

/// <summary>What the report of a build shows.</summary>
/// <param name="Record">The run's name, year, scenario, inputs and warnings, and what was excluded or filled.</param>
/// <param name="Ledger">The sources.</param>
/// <param name="Map">Where they lie.</param>
/// <param name="Balance">As written.</param>
/// <param name="Uncertainty">Of the totals.</param>
/// <param name="Trend">Empty for a single year.</param>
internal sealed record BuildReport(
    JsonObject Record,
    EmissionLedger Ledger,
    RunMap Map,
    IReadOnlyList<BalanceLine> Balance,
    ReportUncertainty Uncertainty,
    IReadOnlyList<TrendYear> Trend
)
{
    private const int MostRegionsNamed = 40;

    public static BuildReport Of(Compilation inventory, IReadOnlyList<BalanceLine> balance, Call call) =>
        new(
            RunJson.Of(inventory, call),
            inventory.Ledger,
            RunMap.Of(inventory.Field, inventory.Regions),
            balance,
            ReportUncertainty.Of(inventory),
            ReportTrend.Of(inventory)
        );

    public void Write(Stream stream)
    {
        List<string> sectors = [.. Ledger.Sectors.Select(sector => sector.Text)];
        var data = new JsonObject
        {
            ["run"] = Record,
            ["pollutants"] = Map.Pollutants.ToJsonArray(),
            ["sectors"] = sectors.ToJsonArray(),
            ["map"] = new ReportMap(Map.Pollutants, sectors).Of([new SignedMap(Map, Sign: 1)]),
            ["regions"] = Regions(),
            ["fuels"] = TotalsBy(key => key.Fuel),
            ["technologies"] = TotalsBy(key => key.Technology),
            ["balance"] = Balance.ToJsonArray(BalanceCells),
            ["approach1"] = Uncertainty.Percent.ToJsonArray(sector => Percents(sector.Key, sector.Value)),
            ["unstated"] = Uncertainty.Unstated,
            ["trend"] = Trend.ToJsonArray(Year),
            ["gaps"] = ReportGaps.Of(Ledger),
            ["fallbacks"] = Fallbacks(),
            ["factors"] = ReportFactors.Of(Ledger),
        };
        ReportPage.Write(stream, $"{Record["name"]}, {Record["year"]}", "build.js", data);
    }

    private static JsonArray BalanceCells(BalanceLine line) =>
        new(line.Sector, line.Pollutant, line.TotalKg, line.GriddedKg, line.OutsideKg);

    private static JsonObject Percents(Name sector, double[] percents) =>
        new()
        {
            ["sector"] = sector.Text,
            ["percent"] = percents.ToJsonArray(percent => ReportNumbers.Rounded(percent)),
        };

    private JsonArray Regions()
    {
        var totals = Ledger.SumBy(source => (source.Key.Region.Text, source.Key.Sector));
        return ReportRegions.Of(
            Map,
            region => MassesBySector(sector => totals.GetValueOrDefault((region, sector))),
            region => GapsBySector(sector => totals.GetValueOrDefault((region, sector)))
        );
    }

    private JsonObject Year(TrendYear year) =>
        new()
        {
            ["year"] = year.Year,
            ["rows"] = year.Rows,
            ["filled"] = year.HasFilled,
            ["kg"] = MassesBySector(year.Kg.GetValueOrDefault),
            ["gaps"] = GapsBySector(year.Kg.GetValueOrDefault),
        };

    private JsonArray MassesBySector(Func<Name, Figure[]?> kgOf) =>
        Ledger.Sectors.ToJsonArray(sector => ReportNumbers.Masses(kgOf(sector)));

    private JsonArray GapsBySector(Func<Name, Figure[]?> kgOf) =>
        Ledger.Sectors.ToJsonArray(sector => ReportNumbers.Gaps(kgOf(sector)));

    /// <summary>Within each sector.</summary>
    private JsonArray TotalsBy(Func<Key, Name> nameOf)
    {
        var totals = Ledger.SumBy(source => (source.Key.Sector, Name: nameOf(source.Key)));
        return totals.ToJsonArray(total => new JsonObject
        {
            ["sector"] = total.Key.Sector.Text,
            ["name"] = total.Key.Name.Text,
            ["kg"] = ReportNumbers.Masses(total.Value),
            ["gaps"] = ReportNumbers.Gaps(total.Value),
        });
    }

    /// <summary>Where a sector fell back on a proxy that was not its first choice: sector, proxy and regions.</summary>
    private JsonArray Fallbacks()
    {
        var fallbacks = Map.Parts.Where(part => part.Proxy.EndsWith(RunMap.Fallback, StringComparison.Ordinal));
        var bySectorAndProxy = fallbacks.GroupBy(part => (part.Sector, part.Proxy));
        return bySectorAndProxy.ToJsonArray(parts =>
        {
            string proxy = parts.Key.Proxy[..^RunMap.Fallback.Length];
            var regions = parts.Select(part => part.Region).Distinct();
            return new JsonArray(parts.Key.Sector, proxy, Wording.List(regions, MostRegionsNamed));
        });
    }
}
