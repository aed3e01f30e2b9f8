using Inventory.Formats.Csv;
using Inventory.Gridding;
using Inventory.Outputs.Grids;
using Inventory.Uncertainty;

namespace Inventory.Outputs;

/// <summary>The tables of an uncertainty analysis.</summary>
internal static class UncertaintyFiles
{
    private static readonly string[] IntervalHeadings =
    [
        "region",
        "sector",
        "pollutant",
        "central_kg",
        "mean_kg",
        "sd_kg",
        "p2_5_kg",
        "p97_5_kg",
        "approach1_pct",
        "partial",
    ];

    private static readonly string[] InputHeadings = ["kind", "input", "file", "line"];

    public static void WriteIntervals(Stream stream, IEnumerable<Interval> intervals)
    {
        using var csv = new CsvWriter(stream, IntervalHeadings);
        foreach (var interval in intervals)
        {
            csv.Text(interval.Region).Text(interval.Sector).Text(interval.Pollutant);
            csv.Number(interval.CentralKg).Number(interval.MeanKg).Number(interval.SdKg);
            csv.Number(interval.LowKg).Number(interval.HighKg).Number(interval.Approach1Percent);
            csv.Text(interval.IsPartial ? "true" : "false").EndRow();
        }
    }

    public static void WriteDrivers(Stream stream, IEnumerable<Driver> drivers)
    {
        using var csv = new CsvWriter(stream, ["pollutant", "variance_pct", .. InputHeadings]);
        foreach (var driver in drivers)
            csv.Text(driver.Pollutant).Number(driver.Percent).Input(driver.Input).EndRow();
    }

    public static void WriteUnstated(Stream stream, IEnumerable<UnstatedGroup> groups)
    {
        using var csv = new CsvWriter(stream, [.. InputHeadings, "count", "lines"]);
        foreach (var group in groups)
            csv.Input(group.Input).Number(group.Count).Text(group.Lines).EndRow();
    }

    /// <summary>The grid of all sectors together, with each cell's intervals beside its masses.</summary>
    public static void WriteGrid(Stream stream, EmissionField field, CellIntervals cells, ParallelOptions parallel) =>
        GridParquet.WriteWithMore(stream, field, field.Total.Tiles(parallel), cells.Headings, cells.Of);

    private static CsvWriter Input(this CsvWriter csv, UncertainInput input) =>
        csv.Text(input.Kind).Text(input.Name).Text(input.Origin.File).Number(input.Origin.Line);
}
