using Inventory.Formats.Csv;
using Inventory.Formats.Parquet;
using Inventory.Ledger;
using Parquet.Schema;

namespace Inventory.Outputs;

/// <summary>totals.csv, totals.parquet, totals_by_year.csv and balance.csv.</summary>
internal static class TotalsFiles
{
    private const int RowsPerGroup = 1 << 17;

    /// <summary>There only for a recipe that fills gaps.</summary>
    private const string FilledColumn = "filled";

    private static readonly string[] TotalsColumns =
    [
        "region",
        "year",
        "sector",
        "fuel",
        "technology",
        "pollutant",
        "emission_kg",
        "notation",
    ];

    /// <summary>One for each key and pollutant, made as they are read.</summary>
    public static IEnumerable<Total> TotalsOf(EmissionLedger ledger)
    {
        foreach (var total in ledger.Totals())
        {
            var key = total.Key;
            for (int p = 0; p < total.Kg.Length; p++)
            {
                var kg = total.Kg[p];
                yield return new Total(
                    key.Region.Text,
                    key.Year,
                    key.Sector.Text,
                    key.Fuel.Text,
                    key.Technology.Text,
                    ledger.Pollutants[p].Name,
                    kg.Number,
                    kg.KeyText
                )
                {
                    Filled = total.Filled,
                    IsPartial = kg.IsPartial,
                };
            }
        }
    }

    public static IEnumerable<EstimateGap> GapsOf(EmissionLedger ledger)
    {
        var sums = ledger.SumBy(source => source.Key.Sector);
        foreach (var sector in ledger.Sectors)
        {
            foreach (var (p, kg) in sums[sector].Index())
            {
                if (kg.HasGap)
                    yield return new EstimateGap(sector.Text, ledger.Pollutants[p].Name);
            }
        }
    }

    public static void WriteCsv(Stream stream, IEnumerable<Total> totals, bool withFilled)
    {
        using var csv = new CsvWriter(stream, withFilled ? [.. TotalsColumns, FilledColumn] : TotalsColumns);
        foreach (var total in totals)
        {
            csv.Text(total.Region);
            csv.Number(total.Year);
            csv.Text(total.Sector);
            csv.Text(total.Fuel);
            csv.Text(total.Technology);
            csv.Text(total.Pollutant);
            csv.Number(total.EmissionKg);
            csv.Text(total.Notation);
            if (withFilled)
                csv.Text(total.Filled);
            csv.EndRow();
        }
    }

    public static void WriteParquet(Stream stream, IEnumerable<Total> totals, bool withFilled)
    {
        var file = new ParquetFile(stream, TotalsFields(withFilled));
        foreach (var group in totals.Chunk(RowsPerGroup))
        {
            file.Write(Array.ConvertAll(group, total => total.Region));
            file.Write<int>(Array.ConvertAll(group, total => total.Year));
            file.Write(Array.ConvertAll(group, total => total.Sector));
            file.Write(Array.ConvertAll(group, total => total.Fuel));
            file.Write(Array.ConvertAll(group, total => total.Technology));
            file.Write(Array.ConvertAll(group, total => total.Pollutant));
            file.Write(Array.ConvertAll(group, total => total.EmissionKg));
            file.Write(Array.ConvertAll(group, total => total.Notation));
            if (withFilled)
                file.Write(Array.ConvertAll(group, total => total.Filled));
        }
        file.Complete();
    }

    public static void WriteYears(Stream stream, IEnumerable<YearTotal> totals)
    {
        using var csv = new CsvWriter(
            stream,
            "year",
            "sector",
            "pollutant",
            "emission_kg",
            "filled_kg",
            "notation",
            "partial"
        );
        foreach (var total in totals)
        {
            csv.Number(total.Year);
            csv.Text(total.Sector);
            csv.Text(total.Pollutant);
            csv.Number(total.EmissionKg);
            csv.Number(total.FilledKg);
            csv.Text(total.Notation);
            csv.Text(total.IsPartial ? "true" : "false");
            csv.EndRow();
        }
    }

    public static void WriteBalance(Stream stream, IEnumerable<BalanceLine> lines)
    {
        using var csv = new CsvWriter(stream, "sector", "pollutant", "total_kg", "gridded_kg", "outside_kg");
        foreach (var line in lines)
        {
            csv.Text(line.Sector);
            csv.Text(line.Pollutant);
            csv.Number(line.TotalKg);
            csv.Number(line.GriddedKg);
            csv.Number(line.OutsideKg);
            csv.EndRow();
        }
    }

    private static List<Field> TotalsFields(bool withFilled)
    {
        List<Field> fields =
        [
            new DataField<string>("region"),
            new DataField<int>("year"),
            new DataField<string>("sector"),
            new DataField<string>("fuel"),
            new DataField<string>("technology"),
            new DataField<string>("pollutant"),
            new DataField<double?>("emission_kg"),
            new DataField<string>("notation"),
        ];
        if (withFilled)
            fields.Add(new DataField<string>(FilledColumn));
        return fields;
    }
}
