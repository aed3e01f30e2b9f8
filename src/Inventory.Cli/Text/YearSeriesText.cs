namespace Inventory.Cli.Text;

/// <summary>The summary of a build of several years: a row for each year, and a column for each pollutant.</summary>
internal static class YearSeriesText
{
    private const int MostPollutants = 6;

    public static void Show(Terminal terminal, YearSeries series, string directory)
    {
        var pollutants = series.Totals.Select(total => total.Pollutant).Distinct().ToList();
        var shown = pollutants.Take(MostPollutants).ToList();
        var byYear = series.Totals.ToLookup(total => total.Year);

        terminal.Table(
            ["year", .. shown.Select(pollutant => ">" + pollutant), ">filled, at most", "run"],
            series.Builds.Select(build => YearRow(build.Key, build.Value.RunId, byYear[build.Key], shown))
        );
        if (pollutants.Count > shown.Count)
            terminal.Line(
                $"and {Phrase.Count(pollutants.Count - shown.Count, "more pollutant")} in totals_by_year.csv"
            );

        var sums = series.Totals.GroupBy(total => (total.Year, total.Pollutant));
        Partial.Explain(terminal, sums.Any(IsPartial), "Its step from another year need not be a change.");
        terminal.Line();
        terminal.Files(directory, ["totals_by_year.csv", "years.json", "and a folder for each year"]);
        terminal.Line($"Runs     in {Phrase.Location(series.Builds.Values.First().Store)}");
    }

    private static string[] YearRow(int year, string runId, IEnumerable<YearTotal> totals, List<string> pollutants)
    {
        var byPollutant = totals.ToLookup(total => total.Pollutant);
        var masses = pollutants.Select(pollutant => Mass(byPollutant[pollutant]));
        string mostFilled = byPollutant.Max(FilledShare) is { } share ? Rounded.Percent(100 * share) : "";
        return [$"{year}", .. masses, mostFilled, runId];
    }

    private static string Mass(IEnumerable<YearTotal> sectors) =>
        HasEstimate(sectors)
            ? Partial.Mass(sectors.Sum(total => total.EmissionKg) ?? 0, IsPartial(sectors))
            : "no estimate";

    private static bool HasEstimate(IEnumerable<YearTotal> sectors) =>
        sectors.Any(total => total.EmissionKg is not null);

    private static bool IsPartial(IEnumerable<YearTotal> sectors) =>
        HasEstimate(sectors) && sectors.Any(total => total.IsPartial || total.Notation is "NE" or "C");

    /// <summary>Null if nothing was filled.</summary>
    private static double? FilledShare(IEnumerable<YearTotal> sectors)
    {
        double? filledKg = sectors.Sum(total => total.FilledKg);
        return filledKg > 0 ? filledKg / sectors.Sum(total => total.EmissionKg) : null;
    }
}
