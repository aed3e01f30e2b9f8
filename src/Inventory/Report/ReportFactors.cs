using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Formats.Json;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Report;

/// <summary>
/// The table of the factors that a build used. Its cells are what a factor applies to, its value, its spread,
/// the number of measurements, its citation, and where it stands.
/// </summary>
internal static class ReportFactors
{
    private const int ValueDigits = 4;
    private const int SdDigits = 3;

    /// <summary>Derived pollutants come first, then the factors in the order of their files.</summary>
    public static JsonArray Of(EmissionLedger ledger)
    {
        var estimated = ledger.Entries.Where(entry => entry.Source.Amount.IsNumber);
        var uses = estimated.DistinctBy(entry => entry.Rates).SelectMany(UsesIn);
        return uses.GroupBy(use => (use.Rate.Factor?.Origin, use.Rate.Pollutant))
            .OrderBy(same => same.Key.Origin?.File, StringComparer.Ordinal)
            .ThenBy(same => same.Key.Origin?.Line)
            .ToJsonArray(same => TableRow(same.First().Rate, same.Select(use => use.Sector)));
    }

    private static IEnumerable<RateUse> UsesIn(LedgerEntry entry) =>
        entry.Rates.Where(rate => !rate.IsMissing).Select(rate => new RateUse(entry.Source.Key.Sector, rate));

    private static JsonObject TableRow(Rate rate, IEnumerable<Name> sectors) =>
        new()
        {
            ["pollutant"] = rate.Pollutant.Name,
            ["sectors"] = sectors.Distinct().ToJsonArray(sector => sector.Text),
            ["cells"] = rate.Factor is { } factor ? FactorCells(factor) : DerivedCells(rate),
        };

    private static JsonArray FactorCells(Factor factor) =>
        new(
            factor.Pattern.ToString(),
            ValueText(factor),
            SpreadText(factor.Spread),
            $"{factor.N}",
            Wording.Joined(". ", factor.Citation, factor.Note),
            factor.Origin.ToString()
        );

    private static JsonArray DerivedCells(Rate rate)
    {
        var terms = rate.Parents.Select(parent => $"{Wording.Number(parent.Coefficient)} × {parent.Rate.Pollutant}");
        return new JsonArray(
            "where no factor is found",
            string.Join(" + ", terms),
            "",
            "",
            "Derived in the recipe",
            ""
        );
    }

    /// <summary>With the basis of the fuel's mass, if the unit does not already say it.</summary>
    private static string ValueText(Factor factor)
    {
        string value = Wording.Figure(factor.Value.Number, factor.Unit.Text, factor.Value.KeyText, ValueDigits);
        bool needsBasis = factor.Per.IsFuelMass && factor.Per != factor.Unit.Per;
        return needsBasis ? $"{value} {factor.Per.Of}" : value;
    }

    private static string SpreadText(Spread? spread) =>
        spread switch
        {
            { Sd: { } sd } => $"± {Wording.Number(sd, SdDigits)}",
            { Low: { } low, High: { } high } => $"{Wording.Number(low)} to {Wording.Number(high)}",
            _ => "",
        };

    private sealed record RateUse(Name Sector, Rate Rate);
}
