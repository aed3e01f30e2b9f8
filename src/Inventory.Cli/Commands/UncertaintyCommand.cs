using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class UncertaintyCommand
{
    public static Command Create(Context context)
    {
        var usual = new UncertaintyOptions();
        var output = Shared.Out("the tables");
        var draws = new Option<int>("--draws")
        {
            Description = "The size of the Monte Carlo.",
            HelpName = "N",
            DefaultValueFactory = _ => usual.Draws,
        };
        var seed = new Option<long>("--seed")
        {
            Description = "The same seed gives the same numbers.",
            HelpName = "S",
            DefaultValueFactory = _ => usual.Seed,
        };
        var grid = new Option<bool>("--grid") { Description = "Also write an interval for each cell." };
        var command = new Command(
            "uncertainty",
            "Give 95% intervals by Monte Carlo and IPCC Approach 1, and the inputs that drive them."
        )
        {
            output,
            draws,
            seed,
            grid,
        };
        var recipe = new RecipeArguments(command);
        command.SetAction(parsed =>
        {
            var (directory, options) = (
                parsed.GetRequiredValue(output),
                new UncertaintyOptions { Draws = parsed.GetValue(draws), Seed = parsed.GetValue(seed) }
            );
            var (inventory, (analysis, files)) = recipe.Work(context, parsed, inventory =>
            {
                var analysis = inventory.Uncertainty(options);
                return (analysis, analysis.Write(directory, parsed.GetValue(grid), context.Cancellation));
            });
            context.Terminal.Show(analysis.Warnings);
            context.Answer(
                () => Show(context.Terminal, analysis, directory, files),
                () => AnalysisResults.Of(inventory, analysis, options, directory, files)
            );
        });
        return command;
    }

    private static void Show(
        Terminal terminal,
        UncertaintyAnalysis analysis,
        string directory,
        IReadOnlyList<string> files
    )
    {
        terminal.Table(
            ["pollutant", ">central", ">2.5%", ">97.5%", ">Approach 1", "largest part of the variance"],
            analysis
                .Intervals.Where(i => i is { Region: "", Sector: "" })
                .Select(i =>
                    analysis.Drivers.FirstOrDefault(d => d.Pollutant == i.Pollutant) is { } driver
                        ? new[]
                        {
                            i.Pollutant,
                            Format.Mass(i.CentralKg),
                            Format.Mass(i.LowKg),
                            Format.Mass(i.HighKg),
                            $"±{Format.Number(i.Approach1Percent, 3)}%",
                            $"{Format.Number(driver.Percent, 3)}%: {driver.Input.Name}",
                        }
                        : [i.Pollutant, Format.Mass(i.CentralKg), "", "", "", "no input states an uncertainty"]
                )
        );
        terminal.Line();
        terminal.Files(directory, files);
    }
}
