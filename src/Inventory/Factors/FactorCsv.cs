using Inventory.Formats.Csv;

namespace Inventory.Factors;

/// <summary>A factor table with all of its columns.</summary>
internal static class FactorCsv
{
    public static void Write(Stream stream, IEnumerable<FactorRow> rows, bool withSet)
    {
        string[] columns =
        [
            "region",
            "year",
            "sector",
            "fuel",
            "technology",
            "pollutant",
            "value",
            "unit",
            "sd",
            "low",
            "high",
            "distribution",
            "n",
            "sample",
            "basis",
            "method",
            "rating",
            "country",
            "source",
            "note",
            "use",
            "sd_includes_parent",
        ];
        using var csv = new CsvFile(stream, withSet ? ["set", .. columns] : columns);
        foreach (var r in rows)
        {
            if (withSet)
                csv.Text(r.Set);
            csv.Text(r.Region).Number(r.Year).Text(r.Sector).Text(r.Fuel).Text(r.Technology).Text(r.Pollutant);
            (r.Value is null ? csv.Text(r.Notation) : csv.Number(r.Value))
                .Text(r.Unit)
                .Number(r.Sd)
                .Number(r.Low)
                .Number(r.High)
                .Text(r.Distribution)
                .Number(r.N)
                .Text(r.Sample)
                .Text(r.Basis)
                .Text(r.Method)
                .Text(r.Rating)
                .Text(r.Country)
                .Text(r.Source)
                .Text(r.Note)
                .Text(r.Use ? "" : "no")
                .Text(r.SdIncludesParent ? "yes" : "")
                .EndRow();
        }
    }
}
