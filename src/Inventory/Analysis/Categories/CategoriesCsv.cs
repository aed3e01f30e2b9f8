using Inventory.Formats.Csv;

namespace Inventory.Analysis.Categories;

/// <summary>Totals by category, with their level and trend assessments.</summary>
internal static class CategoriesCsv
{
    private static readonly string[] Level =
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
    private static readonly string[] Trend =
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
        using var csv = new CsvFile(stream, withTrend ? [.. Level, .. Trend] : Level);
        void Add(Assessment? a) =>
            csv.Number(a?.Percent)
                .Number(a?.CumulativePercent)
                .Text(
                    a is null ? ""
                    : a.IsKey ? "true"
                    : "false"
                );
        foreach (var t in totals)
        {
            csv.Text(t.Pollutant).Text(t.Category).Text(t.Fuel).Number(t.EmissionKg).Text(t.Notation);
            Add(t.Level);
            if (withTrend)
            {
                csv.Number(t.BaseKg).Text(t.BaseNotation).Number(t.Trend?.Value);
                Add(t.Trend);
            }
            csv.EndRow();
        }
    }
}
