using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class BuildCommand : Command
{
    private const string SomeYearsBuilt =
        "Each year's folder is whole, but only the years that were finished are new, "
        + "and totals_by_year.csv is not up to date. Run the same command again.";

    private readonly OutOption _out = new("the outputs");
    private readonly RecipeArguments _recipe = new();
    private readonly YearsOption _years = new("Several years, each into DIR/YEAR, with DIR/totals_by_year.csv.");

    public BuildCommand(Context context)
        : base("build", "Work out the totals and the grid, and record the run.")
    {
        Add(_out);
        _recipe.AddTo(this);
        _years.AddTo(this);
        SetAction(parsed => Build(context, parsed));
    }

    private void Build(Context context, ParseResult parsed)
    {
        string directory = parsed.GetRequiredValue(_out);
        int[] years = parsed.GetValue(_years) ?? [];
        if (years.Length > 0)
            BuildSeries(context, parsed, years, directory);
        else
            BuildOneYear(context, parsed, directory);
    }

    private void BuildOneYear(Context context, ParseResult parsed, string directory)
    {
        var (inventory, build) = _recipe.CompileThen(context, parsed, compiled =>
            compiled.Build(directory, context.Cancellation)
        );

        context.Terminal.Show(inventory.Warnings);
        context.AnswerAfterWriting(
            terminal => BuildText.Show(terminal, inventory, build),
            () => BuildJson.Of(inventory, build)
        );
    }

    private void BuildSeries(Context context, ParseResult parsed, int[] years, string directory)
    {
        var series = ProgressBar.While(context.Terminal, progress =>
        {
            var recipe = _recipe.Load(parsed);
            var options = _recipe.Options(parsed, progress ?? new WaitNotices(context.Terminal));
            return PartlyDoneException.Around(SomeYearsBuilt, () =>
                YearSeries.Build(recipe, years, directory, options, context.Cancellation)
            );
        });

        context.Terminal.Show(series.Warnings);
        context.AnswerAfterWriting(
            terminal => YearSeriesText.Show(terminal, series, directory),
            () => BuildJson.Of(series, directory)
        );
    }
}
