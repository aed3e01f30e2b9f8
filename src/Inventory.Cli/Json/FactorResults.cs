using System.Text.Json.Nodes;
using static Inventory.Cli.Json.Document;

namespace Inventory.Cli.Json;

/// <summary>The results of factors and derive.</summary>
internal static class FactorResults
{
    public static JsonObject Of(IEnumerable<FactorRow> rows) => new() { ["factors"] = List(rows, Of) };

    public static JsonObject Of(IEnumerable<FactorSetInfo> sets, ILookup<string, FactorRow> rows, bool withRows) =>
        new JsonObject { ["sets"] = List(sets, s => new JsonObject
            {
                ["set"] = s.Name,
                ["title"] = s.Title,
                ["citation"] = s.Citation,
                ["caveats"] = s.Caveats,
                ["rows"] = rows[s.Name].Count(),
            }) }.With(Of(withRows ? rows.SelectMany(set => set) : []));

    public static JsonObject Of(IEnumerable<FactorComparison> lines) =>
        new() { ["comparisons"] = List(lines, l => new JsonObject
            {
                ["set"] = l.Set,
                ["fuel"] = l.Fuel,
                ["technology"] = l.Technology,
                ["unit"] = l.Unit,
                ["mce"] = l.Mce,
                ["specific_energy_mj_per_kg"] = l.SpecificEnergy,
                ["factors"] = List(l.Factors, f => new JsonObject { ["pollutant"] = f.Key, ["value"] = f.Value }),
            }) };

    public static JsonObject Of(FactorImport import) => new() { ["set"] = import.Name, ["rows"] = import.Rows };

    private static JsonObject Of(FactorRow r) =>
        new()
        {
            ["set"] = r.Set,
            ["region"] = r.Region,
            ["year"] = r.Year,
            ["sector"] = r.Sector,
            ["fuel"] = r.Fuel,
            ["technology"] = r.Technology,
            ["pollutant"] = r.Pollutant,
            ["value"] = r.Value,
            ["notation"] = r.Notation,
            ["unit"] = r.Unit,
            ["sd"] = r.Sd,
            ["low"] = r.Low,
            ["high"] = r.High,
            ["distribution"] = r.Distribution,
            ["n"] = r.N,
            ["sample"] = r.Sample,
            ["basis"] = r.Basis,
            ["method"] = r.Method,
            ["rating"] = r.Rating,
            ["country"] = r.Country,
            ["source"] = r.Source,
            ["note"] = r.Note,
            ["use"] = r.Use,
            ["sd_includes_parent"] = r.SdIncludesParent,
        };
}
