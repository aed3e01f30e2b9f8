using Inventory.Formats.Csv;

namespace Inventory.Outputs;

/// <summary>What became of the inputs, and where the totals have gaps.</summary>
internal static class AccountFiles
{
    public static void WriteAccount(Stream stream, IEnumerable<AccountLine> lines)
    {
        using var csv = new CsvWriter(
            stream,
            "file",
            "rows",
            "used",
            "other_years",
            "filtered",
            "excluded",
            "unused",
            "ignored_columns"
        );
        foreach (var line in lines)
        {
            csv.Text(line.File).Number(line.Rows);
            csv.Number(line.Used)
                .Number(line.OtherYears)
                .Number(line.Filtered)
                .Number(line.Excluded)
                .Number(line.Unused);
            csv.Text(string.Join("; ", line.IgnoredColumns)).EndRow();
        }
    }

    public static void WriteCompleteness(Stream stream, IEnumerable<CompletenessLine> lines)
    {
        using var csv = new CsvWriter(stream, "region", "sector", "fuel", "pollutant", "status");
        foreach (var line in lines)
            csv.Text(line.Region).Text(line.Sector).Text(line.Fuel).Text(line.Pollutant).Text(line.Status).EndRow();
    }
}
