using Inventory.Formats.Csv;

namespace Inventory.Analysis.Differences;

/// <summary>The emissions of two runs, and the causes of each change.</summary>
internal static class ChangesCsv
{
    private static readonly string[] Headings =
    [
        "region",
        "sector",
        "fuel",
        "pollutant",
        "before_kg",
        "after_kg",
        "activity_kg",
        "steps_kg",
        "factor_kg",
        "completeness_kg",
        "before_notation",
        "after_notation",
        "before_partial",
        "after_partial",
    ];

    public static void Write(Stream stream, IEnumerable<Change> changes)
    {
        using var csv = new CsvWriter(stream, Headings);
        foreach (var change in changes)
        {
            csv.Text(change.Region).Text(change.Sector).Text(change.Fuel).Text(change.Pollutant);
            csv.Number(change.BeforeKg).Number(change.AfterKg);
            csv.Number(change.ActivityKg).Number(change.StepsKg).Number(change.FactorKg);
            csv.Number(change.CompletenessKg).Text(change.BeforeNotation).Text(change.AfterNotation);
            csv.Text(change.BeforeIsPartial ? "true" : "false").Text(change.AfterIsPartial ? "true" : "false");
            csv.EndRow();
        }
    }
}
