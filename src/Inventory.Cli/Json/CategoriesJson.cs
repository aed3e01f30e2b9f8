using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class CategoriesJson
{
    public static JsonObject Of(EmissionInventory inventory, CategoryAnalysis analysis, CategoryOptions options)
    {
        var json = Nodes.Identity(inventory);
        json["by"] = Nodes.Word(options.By);
        json["base_year"] = options.BaseYear;
        json["threshold_pct"] = analysis.Threshold;
        json["categories"] = Nodes.List(analysis.Totals, OfCategory);
        return json;
    }

    private static JsonObject OfCategory(CategoryTotal total) =>
        new()
        {
            ["pollutant"] = total.Pollutant,
            ["category"] = total.Category,
            ["fuel"] = total.Fuel,
            ["emission_kg"] = total.EmissionKg,
            ["notation"] = total.Notation,
            ["level_pct"] = total.Level?.Percent,
            ["level_cumulative_pct"] = total.Level?.CumulativePercent,
            ["key_by_level"] = total.Level?.IsKey,
            ["base_kg"] = total.BaseKg,
            ["base_notation"] = total.BaseNotation,
            ["trend"] = total.Trend?.Value,
            ["trend_pct"] = total.Trend?.Percent,
            ["trend_cumulative_pct"] = total.Trend?.CumulativePercent,
            ["key_by_trend"] = total.Trend?.IsKey,
            ["partial"] = total.IsPartial,
            ["base_partial"] = total.BaseIsPartial,
        };
}
