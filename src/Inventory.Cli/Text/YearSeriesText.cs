namespace Inventory.Cli.Text;

/// <summary>The summary of a build of several years: a row for each year, and a column for each pollutant.</summary>
internal static class YearSeriesText
{
    private const int MostPollutants = 6;

    public static void Show(Terminal terminal, YearSeries series, string directory)
    {
        var pollutants = series.Totals.Select(total => total.Pollutant).Distinct().ToList();
        var shown = pollutants.Take(MostPollutants).ToList();
        var estimates = series.Totals.Where(total => total.EmissionKg is not null).ToLookup(total => total.Year);

        terminal.Table(
            ["year", .. shown.Select(pollutant => ">" + pollutant), ">filled, at most", "run"],
            series.Builds.Select(build => YearRow(build.Key, build.Value.RunId, estimates[build.Key], shown))
        );
        if (pollutants.Count > shown.Count)
            terminal.Line(
                $"and {Phrase.Count(pollutants.Count - shown.Count, "more pollutant")} in totals_by_year.csv"
            );

        terminal.Line();
        terminal.Files(directory, ["totals_by_year.csv", "years.json", "and a folder for each year"]);
        terminal.Line($"Runs     in {Phrase.Location(series.Builds.Values.First().Store)}");
    }

    private static string[] YearRow(int year, string runId, IEnumerable<YearTotal> estimates, List<string> pollutants)
    {
        var byPollutant = estimates.ToLookup(total => total.Pollutant);
        var masses = pollutants.Select(pollutant => Mass(byPollutant[pollutant]));
        string mostFilled = byPollutant.Max(FilledShare) is { } share ? Rounded.Percent(100 * share) : "";
        return [$"{year}", .. masses, mostFilled, runId];
    }

    private static string Mass(IEnumerable<YearTotal> sectors) =>
        sectors.Any() ? Rounded.Mass(sectors.Sum(total => total.EmissionKg) ?? 0) : "no estimate";

    /// <summary>Null if nothing was filled.</summary>
    private static double? FilledShare(IEnumerable<YearTotal> sectors)
    {
        double? filledKg = sectors.Sum(total => total.FilledKg);
        return filledKg > 0 ? filledKg / sectors.Sum(total => total.EmissionKg) : null;
    }
}
