using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class BuildCommand
{
    private const int MostPollutantsShown = 20,
        MostPollutantsAcross = 6;

    public static Command Create(Context context)
    {
        var output = Shared.Out("the outputs");
        var command = new Command("build", "Work out the totals and the grid, and record the run.") { output };
        var arguments = new RecipeArguments(command);
        var years = YearsOption.AddTo(command, "Several years, each into DIR/YEAR, with DIR/totals_by_year.csv.");
        command.SetAction(parsed =>
        {
            var (terminal, directory) = (context.Terminal, parsed.GetRequiredValue(output));
            if (parsed.GetValue(years) is [_, ..] list)
            {
                var series = ProgressBar.While(terminal, progress =>
                    YearSeries.Build(
                        arguments.Recipe(parsed),
                        list,
                        directory,
                        arguments.Options(parsed, progress),
                        context.Cancellation
                    )
                );
                terminal.Show(series.Warnings);
                context.Answer(() => Summarise(terminal, series, directory), () => RunResults.Of(series, directory));
                return;
            }
            var (inventory, result) = arguments.Work(context, parsed, inventory =>
                inventory.Build(directory, context.Cancellation)
            );
            terminal.Show(inventory.Warnings);
            context.Answer(() => Summarise(terminal, inventory, result), () => RunResults.Of(inventory, result));
        });
        return command;
    }

    private static void Summarise(Terminal terminal, YearSeries series, string directory)
    {
        var pollutants = series.Totals.Select(t => t.Pollutant).Distinct().ToList();
        var shown = pollutants.Take(MostPollutantsAcross).ToList();
        var totals = series.Totals.Where(t => t.EmissionKg is not null).ToLookup(t => (t.Year, t.Pollutant));
        string Mass(int year, string pollutant) =>
            totals.Contains((year, pollutant))
                ? Format.Mass(totals[(year, pollutant)].Sum(t => t.EmissionKg) ?? 0)
                : "no estimate";
        string Filled(int year) =>
            totals
                .Where(g => g.Key.Year == year)
                .Max(g => g.Sum(t => t.FilledKg) is > 0 and var kg ? kg / g.Sum(t => t.EmissionKg) : null)
                is { } share
                ? $"{Format.Number(100 * share, 3)}%"
                : "";
        terminal.Table(
            ["year", .. shown.Select(p => ">" + p), ">filled, at most", "run"],
            series.Builds.Select(
                string[] (build) =>
                    [$"{build.Key}", .. shown.Select(p => Mass(build.Key, p)), Filled(build.Key), build.Value.RunId]
            )
        );
        if (pollutants.Count > shown.Count)
            terminal.Line(
                $"and {Format.Count(pollutants.Count - shown.Count, "more pollutant")} in totals_by_year.csv"
            );
        terminal.Line();
        terminal.Files(directory, ["totals_by_year.csv", "years.json", "and a folder for each year"]);
        terminal.Line($"Runs     in {Format.Path(series.Builds.Values.First().Store)}");
    }

    private static void Summarise(Terminal terminal, EmissionInventory inventory, BuildResult result)
    {
        var lines = result.Balance.ToLookup(b => b.Pollutant);
        terminal.Line(
            $"{Format.Title(inventory.Name, inventory.Year, inventory.Scenario)}: {Format.Count(inventory.Sectors.Count, "sector")}, {Format.Count(inventory.Pollutants.Count, "pollutant")}"
        );
        terminal.Line();
        terminal.Table(
            ["pollutant", ">total", ">on the grid", ">outside"],
            inventory
                .Pollutants.Take(MostPollutantsShown)
                .Select(p =>
                    lines.Contains(p)
                        ? new[]
                        {
                            p,
                            Format.Mass(lines[p].Sum(b => b.TotalKg)),
                            Format.Mass(lines[p].Sum(b => b.GriddedKg)),
                            Format.Mass(lines[p].Sum(b => b.OutsideKg)),
                        }
                        : [p, "no estimate", "", ""]
                )
        );
        if (inventory.Pollutants.Count > MostPollutantsShown)
            terminal.Line($"and {inventory.Pollutants.Count - MostPollutantsShown} more in balance.csv");
        terminal.Line();
        terminal.Line(
            $"Balance  closes: the largest gap is {Format.Number(result.Balance.Select(b => b.Gap).DefaultIfEmpty().Max(), 2)} of a total, and the limit 1E-09"
        );
        terminal.Files(result.Directory, result.Files.Select(f => f.Split('/')[0]).Distinct());
        terminal.Line($"Run      {result.RunId} in {Format.Path(result.Store)}");
    }
}
