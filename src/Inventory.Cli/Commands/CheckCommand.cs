using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class CheckCommand
{
    private const int MostShown = 10;

    public static Command Create(Context context)
    {
        var baseline = new Option<string>("--baseline")
        {
            Description = "The accepted state, kept in version control.",
            HelpName = "FILE",
            Required = true,
        };
        var update = new Option<bool>("--update")
        {
            Description = "Accept the inventory as it is now, and write the baseline.",
        };
        var tolerance = new Option<double?>("--tolerance")
        {
            Description =
                "The share by which a total may change, as in 0.01. Default: `relative` under [check], or 1e-8.",
            HelpName = "SHARE",
        };
        var markdown = Shared.File("--markdown", "Also write the result as Markdown.");
        var junit = Shared.File("--junit", "Also write the result as JUnit XML.");
        var command = new Command(
            "check",
            "Rebuild in memory, and fail if totals or maps have drifted from a baseline."
        )
        {
            baseline,
            update,
            tolerance,
            markdown,
            junit,
        };
        var recipe = new RecipeArguments(command);
        command.SetAction(parsed =>
        {
            var terminal = context.Terminal;
            var options = new CheckOptions { Tolerance = parsed.GetValue(tolerance), Update = parsed.GetValue(update) };
            var (inventory, check) = recipe.Work(context, parsed, inventory =>
                inventory.Check(parsed.GetRequiredValue(baseline), options)
            );
            terminal.Show(inventory.Warnings);
            context.Answer(() => Show(terminal, check), () => AnalysisResults.Of(inventory, check));
            if (context.WantsJson && !check.Passed)
                terminal.Show([
                    new Problem(Severity.Error, new Origin(parsed.GetRequiredValue(baseline)), check.Summary),
                ]);
            if (parsed.GetValue(markdown) is { } page)
                check.WriteMarkdown(page);
            if (parsed.GetValue(junit) is { } tests)
                check.WriteJUnit(tests);
            return check.Passed ? ExitCode.Done : ExitCode.CheckFailed;
        });
        return command;
    }

    private static void Show(Terminal terminal, BaselineCheck check)
    {
        terminal.Line($"{check.Title}. {check.Summary}");
        foreach (var kind in check.Drifts.GroupBy(d => d.Kind))
        {
            var largest = kind.Take(MostShown);
            terminal.Line();
            if (kind.Key == DriftKind.Definition)
                terminal.Table(
                    ["change", "baseline", "now"],
                    largest.Select(d => new[] { d.Change, d.Before, d.After })
                );
            else if (kind.Key == DriftKind.Map)
                terminal.Table(
                    ["map of", "pollutant", "baseline", "now", "change"],
                    largest.Select(d => new[] { d.Sector, d.Pollutant, d.Before, d.After, d.Change })
                );
            else
                terminal.Table(
                    ["region", "sector", "pollutant", ">baseline", ">now", ">change"],
                    largest.Select(d => new[] { d.Region, d.Sector, d.Pollutant, d.Before, d.After, d.Change })
                );
            if (kind.Count() > MostShown)
                terminal.Line($"and {kind.Count() - MostShown:N0} more");
        }
        if (check.Passed)
            return;
        terminal.Line();
        terminal.Line(
            "If this is meant, accept it with --update. To see why it changed, build it and run `inventory diff`."
        );
    }
}
