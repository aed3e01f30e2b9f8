using Inventory.Formats.Csv;

namespace Inventory.Analysis.Categories;

/// <summary>Totals by category, with their level and trend assessments.</summary>
internal static class CategoriesCsv
{
    private static readonly string[] LevelHeadings =
    [
        "pollutant",
        "category",
        "fuel",
        "emission_kg",
        "notation",
        "level_pct",
        "level_cumulative_pct",
        "key_by_level",
    ];

    private static readonly string[] TrendHeadings =
    [
        "base_kg",
        "base_notation",
        "trend",
        "trend_pct",
        "trend_cumulative_pct",
        "key_by_trend",
    ];

    public static void Write(Stream stream, IEnumerable<CategoryTotal> totals, bool withTrend)
    {
        using var csv = new CsvWriter(
            stream,
            withTrend ? [.. LevelHeadings, .. TrendHeadings, "partial", "base_partial"] : [.. LevelHeadings, "partial"]
        );
        foreach (var total in totals)
        {
            csv.Text(total.Pollutant).Text(total.Category).Text(total.Fuel);
            csv.Number(total.EmissionKg).Text(total.Notation).Rank(total.Level);
            if (withTrend)
                csv.Number(total.BaseKg).Text(total.BaseNotation).Number(total.Trend?.Value).Rank(total.Trend);

            csv.Flag(total.IsPartial);
            if (withTrend)
                csv.Flag(total.BaseIsPartial);
            csv.EndRow();
        }
    }

    private static void Rank(this CsvWriter csv, Assessment? assessment) =>
        csv.Number(assessment?.Percent).Number(assessment?.CumulativePercent).Flag(assessment?.IsKey);

    private static void Flag(this CsvWriter csv, bool? flag) =>
        csv.Text(
            flag switch
            {
                true => "true",
                false => "false",
                null => "",
            }
        );
}
