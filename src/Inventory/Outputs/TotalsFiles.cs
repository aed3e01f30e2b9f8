using Inventory.Formats.Csv;
using Inventory.Formats.Parquet;
using Inventory.Ledger;
using Parquet.Schema;

namespace Inventory.Outputs;

/// <summary>totals.csv, totals.parquet, totals_by_year.csv and balance.csv.</summary>
internal static class TotalsFiles
{
    private const int RowsPerGroup = 1 << 17;

    public static IEnumerable<Total> Rows(EmissionLedger ledger) =>
        ledger
            .Totals()
            .SelectMany(t =>
                t.Kg.Select(
                    (kg, p) =>
                        new Total(
                            t.Key.Region.Text,
                            t.Key.Year,
                            t.Key.Sector.Text,
                            t.Key.Fuel.Text,
                            t.Key.Technology.Text,
                            ledger.Pollutants[p].Name,
                            kg.Number,
                            kg.KeyText
                        )
                        {
                            Filled = t.Filled,
                        }
                )
            );

    /// <summary>The column `filled` is there only for a recipe that fills gaps.</summary>
    public static void WriteCsv(Stream stream, IEnumerable<Total> totals, bool withFilled)
    {
        using var csv = new CsvFile(
            stream,
            [
                "region",
                "year",
                "sector",
                "fuel",
                "technology",
                "pollutant",
                "emission_kg",
                "notation",
                .. withFilled ? ["filled"] : Array.Empty<string>(),
            ]
        );
        foreach (var t in totals)
        {
            csv.Text(t.Region)
                .Number(t.Year)
                .Text(t.Sector)
                .Text(t.Fuel)
                .Text(t.Technology)
                .Text(t.Pollutant)
                .Number(t.EmissionKg)
                .Text(t.Notation);
            (withFilled ? csv.Text(t.Filled) : csv).EndRow();
        }
    }

    public static void WriteParquet(Stream stream, IEnumerable<Total> totals, bool withFilled)
    {
        var file = new ParquetFile(
            stream,
            [
                new DataField<string>("region"),
                new DataField<int>("year"),
                new DataField<string>("sector"),
                new DataField<string>("fuel"),
                new DataField<string>("technology"),
                new DataField<string>("pollutant"),
                new DataField<double?>("emission_kg"),
                new DataField<string>("notation"),
                .. withFilled ? [new DataField<string>("filled")] : Array.Empty<Field>(),
            ]
        );
        foreach (var rows in totals.Chunk(RowsPerGroup))
        {
            file.Write(Array.ConvertAll(rows, t => t.Region));
            file.Write<int>(Array.ConvertAll(rows, t => t.Year));
            file.Write(Array.ConvertAll(rows, t => t.Sector));
            file.Write(Array.ConvertAll(rows, t => t.Fuel));
            file.Write(Array.ConvertAll(rows, t => t.Technology));
            file.Write(Array.ConvertAll(rows, t => t.Pollutant));
            file.Write(Array.ConvertAll(rows, t => t.EmissionKg));
            file.Write(Array.ConvertAll(rows, t => t.Notation));
            if (withFilled)
                file.Write(Array.ConvertAll(rows, t => t.Filled));
        }
        file.Complete();
    }

    public static void WriteYears(Stream stream, IEnumerable<YearTotal> totals)
    {
        using var csv = new CsvFile(stream, "year", "sector", "pollutant", "emission_kg", "filled_kg", "notation");
        foreach (var t in totals)
            csv.Number(t.Year)
                .Text(t.Sector)
                .Text(t.Pollutant)
                .Number(t.EmissionKg)
                .Number(t.FilledKg)
                .Text(t.Notation)
                .EndRow();
    }

    public static void WriteBalance(Stream stream, IEnumerable<BalanceLine> lines)
    {
        using var csv = new CsvFile(stream, "sector", "pollutant", "total_kg", "gridded_kg", "outside_kg");
        foreach (var line in lines)
            csv.Text(line.Sector)
                .Text(line.Pollutant)
                .Number(line.TotalKg)
                .Number(line.GriddedKg)
                .Number(line.OutsideKg)
                .EndRow();
    }
}
