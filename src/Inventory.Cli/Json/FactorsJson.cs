using System.Text.Json.Nodes;
using Inventory.Cli.Commands;

namespace Inventory.Cli.Json;

/// <summary>The results of factors and derive.</summary>
internal static class FactorsJson
{
    public static JsonObject OfList(IEnumerable<FactorRow> factors) =>
        new() { ["factors"] = Nodes.List(factors, OfFactor) };

    public static JsonObject OfSets(IEnumerable<FactorsOfSet> sets, IEnumerable<FactorRow> factors) =>
        new() { ["sets"] = Nodes.List(sets, OfSet), ["factors"] = Nodes.List(factors, OfFactor) };

    public static JsonObject OfComparisons(IEnumerable<FactorComparison> comparisons) =>
        new() { ["comparisons"] = Nodes.List(comparisons, OfComparison) };

    public static JsonObject OfImport(FactorImport import) => new() { ["set"] = import.Name, ["rows"] = import.Rows };

    private static JsonObject OfSet(FactorsOfSet found) =>
        new()
        {
            ["set"] = found.Set.Name,
            ["title"] = found.Set.Title,
            ["citation"] = found.Set.Citation,
            ["caveats"] = found.Set.Caveats,
            ["rows"] = found.Factors.Count,
        };

    private static JsonObject OfComparison(FactorComparison comparison) =>
        new()
        {
            ["set"] = comparison.Set,
            ["fuel"] = comparison.Fuel,
            ["technology"] = comparison.Technology,
            ["unit"] = comparison.Unit,
            ["mce"] = comparison.Mce,
            ["specific_energy_mj_per_kg"] = comparison.SpecificEnergy,
            ["factors"] = Nodes.List(comparison.Factors, factor => OfValue(factor.Key, factor.Value)),
        };

    private static JsonObject OfValue(string pollutant, double value) =>
        new() { ["pollutant"] = pollutant, ["value"] = value };

    private static JsonObject OfFactor(FactorRow factor) =>
        new()
        {
            ["set"] = factor.Set,
            ["region"] = factor.Region,
            ["year"] = factor.Year,
            ["sector"] = factor.Sector,
            ["fuel"] = factor.Fuel,
            ["technology"] = factor.Technology,
            ["pollutant"] = factor.Pollutant,
            ["value"] = factor.Value,
            ["notation"] = factor.Notation,
            ["unit"] = factor.Unit,
            ["sd"] = factor.Sd,
            ["low"] = factor.Low,
            ["high"] = factor.High,
            ["distribution"] = factor.Distribution,
            ["n"] = factor.N,
            ["sample"] = factor.Sample,
            ["basis"] = factor.Basis,
            ["method"] = factor.Method,
            ["rating"] = factor.Rating,
            ["country"] = factor.Country,
            ["source"] = factor.Source,
            ["note"] = factor.Note,
            ["use"] = factor.Use,
            ["sd_includes_parent"] = factor.SdIncludesParent,
        };
}
