using System.CommandLine;
using System.Globalization;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class RunsCommand
{
    public static Command Create(Context context)
    {
        var (terminal, store) = (context.Terminal, Shared.Store());
        store.Recursive = true;
        var run = new Argument<string>("RUN") { Description = Shared.RunHelp };
        Command list = new("list", "List the runs, the oldest first."),
            show = new("show", "Show what went into one run, and what came out.") { run };
        var command = new Command("runs", "List the builds that a store has recorded, or show one.")
        {
            store,
            list,
            show,
        };
        foreach (var lister in new[] { command, list })
        {
            lister.SetAction(parsed =>
            {
                var runs = new RunHistory(parsed.GetRequiredValue(store)).Runs();
                context.Answer(() => Show(terminal, runs), () => RunResults.Of(runs));
            });
        }
        show.SetAction(parsed =>
        {
            var details = new RunHistory(parsed.GetRequiredValue(store)).Details(parsed.GetRequiredValue(run));
            context.Answer(() => Show(terminal, details), () => RunResults.Of(details));
        });
        return command;
    }

    private static void Show(Terminal terminal, IReadOnlyList<RunInfo> runs) =>
        terminal.Table(
            [">#", "run", "name", "year", "scenario", "started (UTC)", "version"],
            runs.Select(r => new[] { $"{r.Number}", r.RunId, r.Name, $"{r.Year}", r.Scenario, Time(r), r.Version })
        );

    private static string Time(RunInfo run) => run.Started.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static void Show(Terminal terminal, RunDetails run)
    {
        terminal.Line($"{Format.Title(run.Info)}, started {Time(run.Info)} UTC with version {run.Info.Version}");
        terminal.Line();
        terminal.Table(
            ["sector", "pollutant", ">total", ">on the grid", ">outside"],
            run.Balance.Select(b =>
                new[]
                {
                    b.Sector,
                    b.Pollutant,
                    Format.Mass(b.TotalKg),
                    Format.Mass(b.GriddedKg),
                    Format.Mass(b.OutsideKg),
                }
            )
        );
        terminal.Line();
        terminal.Table(["input", "SHA-256"], run.Inputs.Select(i => new[] { i.Key, i.Value }));
        terminal.Line();
        foreach (string warning in run.Warnings)
            terminal.Line($"Warned   {warning}");
        terminal.Line($"Recipe   {run.Recipe}");
    }
}
