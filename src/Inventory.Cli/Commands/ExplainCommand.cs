using System.CommandLine;
using System.Globalization;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Context context)
    {
        var pollutant = new Option<string>("--pollutant")
        {
            Description = "The pollutant to explain.",
            HelpName = "NAME",
            Required = true,
        };
        var at = new Option<(double, double)?>("--at")
        {
            Description = "The cell that holds this place.",
            HelpName = "LON,LAT",
            CustomParser = ParsePlace,
        };
        var region = new Option<string?>("--region") { Description = "A region's id or name.", HelpName = "NAME" };
        var sector = new Option<string?>("--sector") { Description = "Only this sector.", HelpName = "NAME" };
        var run = new Option<string?>("--run")
        {
            Description = "Explain this stored run instead of today's inputs. " + Shared.RunHelp,
            HelpName = "RUN",
        };
        var top = Shared.Top("of the largest chains", 10);
        var command = new Command("explain", "Follow a cell's or a region's emission back to its rows and citations.")
        {
            pollutant,
            at,
            region,
            sector,
            run,
            top,
        };
        var recipe = new RecipeArguments(command, optional: true);
        command.Validators.Add(result =>
        {
            if (!recipe.IsGiven(result) && result.GetResult(run) is null)
                result.AddError("Give a RECIPE, or a stored run with --run.");
            if (result.Given("--run", "--year", "--scenario", "--set") is ["--run", var idle, ..])
                result.AddError($"A stored run is explained as it was built. Leave out {idle}, or --run.");
        });
        command.SetAction(parsed =>
        {
            var question = new Question(parsed.GetRequiredValue(pollutant))
            {
                Place = parsed.GetValue(at),
                Region = parsed.GetValue(region),
                Sector = parsed.GetValue(sector),
            };
            var (inventory, explanation) = parsed.GetValue(run) is { } stored
                ? ((EmissionInventory?)null, new RunHistory(recipe.Store(parsed)).Explain(stored, question))
                : recipe.Work(context, parsed, inventory => inventory.Explain(question));
            context.Terminal.Show(inventory?.Warnings ?? []);
            context.Answer(
                () => Show(context.Terminal, explanation, question, parsed.GetValue(top)),
                () => AnalysisResults.Of(explanation)
            );
        });
        return command;
    }

    private static (double, double)? ParsePlace(System.CommandLine.Parsing.ArgumentResult result)
    {
        if (
            result.Tokens[0].Value.Split(',') is [var x, var y]
            && double.TryParse(x, NumberStyles.Float, CultureInfo.InvariantCulture, out double lon)
            && double.TryParse(y, NumberStyles.Float, CultureInfo.InvariantCulture, out double lat)
        )
            return (lon, lat);
        result.AddError("--at needs a longitude and a latitude, as in 116.4,39.9.");
        return null;
    }

    private static void Show(Terminal terminal, Explanation explanation, Question question, int top)
    {
        string where = explanation.Cell is not { } cell
            ? question.Region ?? "all regions"
            : $"{(cell.Block > 1 ? $"the block of {cell.Block} × {cell.Block} cells from" : "the cell at")} column {cell.Column}, row {cell.Row} (lon {Format.Number(cell.Lon)}, lat {Format.Number(cell.Lat)})";
        string mass =
            explanation.Chains is [_, ..] chains && chains.All(c => c.Kg is null)
                ? string.Join(", ", chains.Select(c => c.Notation).Distinct())
                : $"{Format.Number(explanation.Kg, 9)} kg";
        terminal.Line(
            $"{explanation.Pollutant} in {where}: {mass} from {Format.Count(explanation.Chains.Count, "source")}"
        );
        foreach (var chain in explanation.Chains.Take(top))
        {
            terminal.Line();
            string keys = Format.Keys(chain.Region, chain.Sector, chain.Fuel, chain.Technology);
            terminal.Line(
                $"{keys}: {(chain.Kg is { } kg ? $"{Format.Number(kg)} kg" : chain.Notation)}{(explanation.Kg > 0 && chain.Kg is not null ? $" ({Format.Number(100 * chain.Kg / explanation.Kg, 3)}%)" : "")}"
            );
            foreach (var proxy in chain.Proxies)
            {
                string blend =
                    proxy.BlendShare < 1 ? $", which spreads {Format.Number(proxy.BlendShare)} of the sector" : "";
                terminal.Line(
                    $"  {"proxy", -9}{(explanation.Cell is null ? "" : $"cell share {Format.Number(proxy.CellShare)} of {Format.Number(chain.SourceKg)} kg by ")}{proxy.Proxy}{blend}"
                );
            }
            foreach (var link in chain.Links)
            {
                terminal.Line($"  {link.Kind, -9}{link.Text}");
                if (link.Origin.File.Length > 0)
                    terminal.Line($"  {"", -9}{link.Origin}{(link.Citation.Length > 0 ? $": {link.Citation}" : "")}");
            }
        }
        if (explanation.Chains.Skip(top).ToList() is [_, ..] rest)
        {
            terminal.Line();
            terminal.Line(
                $"and {Format.Number(rest.Sum(c => c.Kg ?? 0))} kg from {rest.Count:N0} more; --top shows them"
            );
        }
    }
}
