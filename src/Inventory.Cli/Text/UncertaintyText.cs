namespace Inventory.Cli.Text;

/// <summary>The interval of each pollutant's total, and the input that drives it most.</summary>
internal static class UncertaintyText
{
    public static void Show(
        Terminal terminal,
        UncertaintyAnalysis analysis,
        string directory,
        IEnumerable<string> files
    )
    {
        var totals = analysis.Intervals.Where(interval => interval is { Region: "", Sector: "" });
        terminal.Table(
            ["pollutant", ">central", ">2.5%", ">97.5%", ">Approach 1", "largest part of the variance"],
            totals.Select(total => TotalRow(total, analysis.Drivers))
        );
        terminal.Line();
        terminal.Files(directory, files);
    }

    private static string[] TotalRow(Interval total, IEnumerable<Driver> drivers)
    {
        var largest = drivers.FirstOrDefault(driver => driver.Pollutant == total.Pollutant);
        if (largest is null)
            return [total.Pollutant, Rounded.Mass(total.CentralKg), "", "", "", "no input states an uncertainty"];

        return
        [
            total.Pollutant,
            Rounded.Mass(total.CentralKg),
            Rounded.Mass(total.LowKg),
            Rounded.Mass(total.HighKg),
            $"±{Rounded.Percent(total.Approach1Percent)}",
            $"{Rounded.Percent(largest.Percent)}: {largest.Input.Name}",
        ];
    }
}
