using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Formats.Json;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Report;

/// <summary>The table of notation keys, gathered over regions and technologies.</summary>
internal static class ReportGaps
{
    private const string AllPollutants = "all";
    private const int MostPollutantsNamed = 40;

    /// <summary>A row says what, which key, for which pollutants, and where.</summary>
    public static JsonArray Of(EmissionLedger ledger)
    {
        var gaps = ledger.Entries.SelectMany(GapsOf).GroupBy(found => found.Gap, found => found.Region);
        return gaps.ToJsonArray(regions => Cells(regions.Key, regions));
    }

    private static IEnumerable<RegionalGap> GapsOf(LedgerEntry entry)
    {
        var source = entry.Source;
        if (!source.Amount.IsNumber)
            return [GapOf(source, source.Amount.Notation, AllPollutants)];

        // A gridded variable is IE for the pollutants of its sector's other variables, which tells a reader nothing.
        bool isGridded = source.Activity.Given is not null;
        var byNotation = entry
            .Rates.Where(rate => isGridded ? rate.Value.HasGap : !rate.Value.IsNumber)
            .GroupBy(rate => rate.Value.Notation, rate => rate.Pollutant);
        return byNotation.Select(lacking => GapOf(source, lacking.Key, Wording.List(lacking, MostPollutantsNamed)));
    }

    /// <summary>A gap in the activity is named for the fuel of its row, which a step may since have split.</summary>
    private static RegionalGap GapOf(Source source, Notation notation, string pollutants)
    {
        var fuel = pollutants == AllPollutants ? source.Activity.Key.Fuel : source.Key.Fuel;
        return new RegionalGap(new NotationGap(source.Key.Sector, fuel, notation, pollutants), source.Key.Region);
    }

    private static JsonArray Cells(NotationGap gap, IEnumerable<Name> regions) =>
        new($"{gap.Sector} / {gap.Fuel}", gap.Notation.ToString(), gap.Pollutants, Wording.List(regions.Distinct()));

    private sealed record NotationGap(Name Sector, Name Fuel, Notation Notation, string Pollutants);

    private sealed record RegionalGap(NotationGap Gap, Name Region);
}
