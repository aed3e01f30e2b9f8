using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class CategoriesCommand
{
    public static Command Create(Context context)
    {
        var by = Shared.Choice(
            "--by",
            "What to group by. Default: sector. Codes come from the recipe's [categories].",
            "sector",
            "ipcc",
            "nfr",
            "gnfr"
        );
        var byFuel = new Option<bool>("--by-fuel") { Description = "Keep each category's fuels apart." };
        var threshold = new Option<double?>("--threshold")
        {
            Description = "The percentage that key categories add up to. Default: 95, or 80 for nfr and gnfr.",
            HelpName = "PERCENT",
        };
        var baseYear = new Option<int?>("--base-year")
        {
            Description = "Also find the key categories by their trend since this year.",
            HelpName = "Y",
        };
        var csv = Shared.File("--csv", "Also write the table, with every digit.");
        var command = new Command(
            "categories",
            "Give totals by sector or reporting code, and the key categories by level and trend."
        )
        {
            by,
            byFuel,
            threshold,
            baseYear,
            csv,
        };
        var recipe = new RecipeArguments(command);
        command.SetAction(parsed =>
        {
            var options = new CategoryOptions
            {
                By = parsed.Chosen<CategoryScheme>(by),
                ByFuel = parsed.GetValue(byFuel),
                Threshold = parsed.GetValue(threshold),
                BaseYear = parsed.GetValue(baseYear),
            };
            var (inventory, analysis) = recipe.Work(context, parsed, inventory => inventory.Categories(options));
            context.Terminal.Show(analysis.Warnings);
            if (parsed.GetValue(csv) is { } path)
                analysis.WriteCsv(path);
            context.Answer(
                () => Show(context.Terminal, analysis, options),
                () => AnalysisResults.Of(inventory, analysis, options)
            );
        });
        return command;
    }

    private static void Show(Terminal terminal, CategoryAnalysis analysis, CategoryOptions options)
    {
        static string Percent(double? percent) => percent is null ? "" : $"{percent:F1}%";
        static string Mass(double? kg, string notation) => kg is { } number ? Format.Mass(number) : notation;
        bool trend = options.BaseYear is not null;
        (string Heading, bool Shown, Func<CategoryTotal, string> Cell)[] all =
        [
            ("pollutant", true, t => t.Pollutant),
            (options.By.ToString().ToLowerInvariant(), true, t => t.Category),
            ("fuel", options.ByFuel, t => t.Fuel),
            (">emission", true, t => Mass(t.EmissionKg, t.Notation)),
            (">level", true, t => Percent(t.Level?.Percent)),
            (">cumulative", true, t => Percent(t.Level?.CumulativePercent)),
            ($">in {options.BaseYear}", trend, t => Mass(t.BaseKg, t.BaseNotation)),
            (">trend", trend, t => Percent(t.Trend?.Percent)),
            ("key by", true, t =>
                string.Join(
                    ", ",
                    new[] { (Name: "level", Rank: t.Level), (Name: "trend", Rank: t.Trend) }
                        .Where(a => a.Rank is { IsKey: true })
                        .Select(a => a.Name)
                )
            ),
        ];
        var columns = Array.FindAll(all, c => c.Shown);
        terminal.Table(
            Array.ConvertAll(columns, c => c.Heading),
            analysis.Totals.Select(t => Array.ConvertAll(columns, c => c.Cell(t)))
        );
        terminal.Line();
        terminal.Line(
            $"Key categories are the largest that together reach {Format.Number(analysis.Threshold)}% of a pollutant's level{(trend ? " or trend" : "")}."
        );
    }
}
