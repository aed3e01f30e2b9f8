using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class UncertaintyCommand : Command
{
    private static readonly UncertaintyOptions Usual = new();

    private readonly OutOption _out = new("the tables");
    private readonly Option<int> _draws = new("--draws")
    {
        Description = "The size of the Monte Carlo.",
        HelpName = "N",
        DefaultValueFactory = _ => Usual.Draws,
    };
    private readonly Option<long> _seed = new("--seed")
    {
        Description = "The same seed gives the same numbers.",
        HelpName = "S",
        DefaultValueFactory = _ => Usual.Seed,
    };
    private readonly Option<bool> _grid = new("--grid") { Description = "Also write an interval for each cell." };
    private readonly RecipeArguments _recipe = new();

    public UncertaintyCommand(Context context)
        : base("uncertainty", "Give 95% intervals by Monte Carlo and IPCC Approach 1, and the inputs that drive them.")
    {
        Add(_out);
        Add(_draws);
        Add(_seed);
        Add(_grid);
        _recipe.AddTo(this);
        SetAction(parsed => Analyse(context, parsed));
    }

    private void Analyse(Context context, ParseResult parsed)
    {
        string directory = parsed.GetRequiredValue(_out);
        var options = new UncertaintyOptions { Draws = parsed.GetValue(_draws), Seed = parsed.GetValue(_seed) };

        var (inventory, written) = _recipe.CompileThen(context, parsed, compiled =>
        {
            var analysis = compiled.Uncertainty(options, context.Cancellation);
            var files = analysis.Write(directory, parsed.GetValue(_grid), context.Cancellation);
            return new WrittenAnalysis(analysis, files);
        });

        context.Terminal.Show(written.Analysis.Warnings);
        context.AnswerAfterWriting(
            terminal => UncertaintyText.Show(terminal, written.Analysis, directory, written.Files),
            () => UncertaintyJson.Of(inventory, written.Analysis, options, directory, written.Files)
        );
    }

    private sealed record WrittenAnalysis(UncertaintyAnalysis Analysis, IReadOnlyList<string> Files);
}
