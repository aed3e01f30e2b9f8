using Inventory.Formats.Csv;

namespace Inventory.Uncertainty;

/// <summary>The tables of an uncertainty analysis.</summary>
internal static class UncertaintyFiles
{
    public static void WriteIntervals(Stream stream, IEnumerable<Interval> intervals)
    {
        using var csv = new CsvFile(
            stream,
            "region",
            "sector",
            "pollutant",
            "central_kg",
            "mean_kg",
            "sd_kg",
            "p2_5_kg",
            "p97_5_kg",
            "approach1_pct"
        );
        foreach (var i in intervals)
            csv.Text(i.Region)
                .Text(i.Sector)
                .Text(i.Pollutant)
                .Number(i.CentralKg)
                .Number(i.MeanKg)
                .Number(i.SdKg)
                .Number(i.LowKg)
                .Number(i.HighKg)
                .Number(i.Approach1Percent)
                .EndRow();
    }

    public static void WriteDrivers(Stream stream, IEnumerable<Driver> drivers)
    {
        using var csv = new CsvFile(stream, "pollutant", "variance_pct", "kind", "input", "file", "line");
        foreach (var driver in drivers)
            Finish(csv.Text(driver.Pollutant).Number(driver.Percent), driver.Input);
    }

    public static void WriteUnstated(Stream stream, IEnumerable<UncertainInput> inputs)
    {
        using var csv = new CsvFile(stream, "kind", "input", "file", "line");
        foreach (var input in inputs)
            Finish(csv, input);
    }

    private static void Finish(CsvFile csv, UncertainInput input) =>
        csv.Text(input.Kind).Text(input.Name).Text(input.Origin.File).Number(input.Origin.Line).EndRow();
}
