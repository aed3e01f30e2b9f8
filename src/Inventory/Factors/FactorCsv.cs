using Inventory.Formats.Csv;

namespace Inventory.Factors;

/// <summary>A factor table with all of its columns.</summary>
internal static class FactorCsv
{
    private static readonly Column SetColumn = new("set", (csv, row) => csv.Text(row.Set));

    private static readonly Column[] Columns =
    [
        new("region", (csv, row) => csv.Text(row.Region)),
        new("year", (csv, row) => csv.Number(row.Year)),
        new("sector", (csv, row) => csv.Text(row.Sector)),
        new("fuel", (csv, row) => csv.Text(row.Fuel)),
        new("technology", (csv, row) => csv.Text(row.Technology)),
        new("pollutant", (csv, row) => csv.Text(row.Pollutant)),
        new("value", (csv, row) => _ = row.Value is null ? csv.Text(row.Notation) : csv.Number(row.Value)),
        new("unit", (csv, row) => csv.Text(row.Unit)),
        new("sd", (csv, row) => csv.Number(row.Sd)),
        new("low", (csv, row) => csv.Number(row.Low)),
        new("high", (csv, row) => csv.Number(row.High)),
        new("distribution", (csv, row) => csv.Text(row.Distribution)),
        new("n", (csv, row) => csv.Number(row.N)),
        new("sample", (csv, row) => csv.Text(row.Sample)),
        new("basis", (csv, row) => csv.Text(row.Basis)),
        new("method", (csv, row) => csv.Text(row.Method)),
        new("rating", (csv, row) => csv.Text(row.Rating)),
        new("country", (csv, row) => csv.Text(row.Country)),
        new("source", (csv, row) => csv.Text(row.Source)),
        new("note", (csv, row) => csv.Text(row.Note)),
        new("use", (csv, row) => csv.Text(row.Use ? "" : "no")),
        new("sd_includes_parent", (csv, row) => csv.Text(row.SdIncludesParent ? "yes" : "")),
    ];

    public static void Write(Stream stream, IEnumerable<FactorRow> rows, bool withSet)
    {
        Column[] columns = withSet ? [SetColumn, .. Columns] : Columns;
        using var csv = new CsvWriter(stream, Array.ConvertAll(columns, column => column.Heading));
        foreach (var row in rows)
        {
            foreach (var column in columns)
                column.Write(csv, row);
            csv.EndRow();
        }
    }

    private sealed record Column(string Heading, Action<CsvWriter, FactorRow> Write);
}
