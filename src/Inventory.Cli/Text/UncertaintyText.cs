namespace Inventory.Cli.Text;

/// <summary>The interval of each pollutant's total, and the input that drives it most.</summary>
internal static class UncertaintyText
{
    private const int MostHints = 5;

    public static void Show(
        Terminal terminal,
        UncertaintyAnalysis analysis,
        string directory,
        IEnumerable<string> files
    )
    {
        var totals = analysis.Intervals.Where(interval => interval is { Region: "", Sector: "" }).ToList();
        terminal.Table(
            ["pollutant", ">central", ">2.5%", ">97.5%", ">Approach 1", "largest part of the variance"],
            totals.Select(total => TotalRow(total, analysis.Drivers))
        );
        terminal.Line();
        ShowNotes(terminal, [.. Caveats(totals, analysis.TakenAsExact), .. Hints(analysis.Independent)]);
        terminal.Files(directory, files);
    }

    private static void ShowNotes(Terminal terminal, List<string> notes)
    {
        foreach (string note in notes)
            terminal.Line(note);
        if (notes.Count > 0)
            terminal.Line();
    }

    private static IEnumerable<string> Caveats(List<Interval> totals, IReadOnlyList<string> exact)
    {
        if (totals.Exists(total => total.IsPartial))
            yield return "A partial total leaves out sources that are NE or C, and its interval does not cover them.";
        if (exact.Count > 0)
            yield return $"Controls and gridded inventories are taken as exact: {string.Join(", ", exact)}.";
    }

    private static IEnumerable<string> Hints(IReadOnlyList<IndependentActivity> independent)
    {
        foreach (var rows in independent.Take(MostHints))
        {
            yield return $"{rows.Rows:N0} rows of {rows.Sector} / {rows.Fuel} are taken as independent, so that "
                + $"sector's {rows.Pollutant} has ±{Rounded.Percent(rows.Approach1Percent)}. "
                + $"Were they correlated, it would have ±{Rounded.Percent(rows.CorrelatedPercent)}.";
        }

        if (independent.Count > MostHints)
            yield return $"The same holds for {independent.Count - MostHints:N0} more, which --json lists.";
        if (independent.Count > 0)
            yield return "If one method estimated such rows, name them in `correlated_activity` under [uncertainty].";
    }

    private static string[] TotalRow(Interval total, IEnumerable<Driver> drivers)
    {
        var largest = drivers.FirstOrDefault(driver => driver.Pollutant == total.Pollutant);
        string pollutant = total.IsPartial ? $"{total.Pollutant} (partial)" : total.Pollutant;
        if (largest is null)
            return [pollutant, Rounded.Mass(total.CentralKg), "", "", "", "no input states an uncertainty"];

        return
        [
            pollutant,
            Rounded.Mass(total.CentralKg),
            Rounded.Mass(total.LowKg),
            Rounded.Mass(total.HighKg),
            $"±{Rounded.Percent(total.Approach1Percent)}",
            $"{Rounded.Percent(largest.Percent)}: {largest.Input.Name}",
        ];
    }
}
