using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class CategoriesCommand : Command
{
    private readonly ChoiceOption _by = new(
        "--by",
        "What to group by. Default: sector. Codes come from the recipe's [categories].",
        ["sector", "ipcc", "nfr", "gnfr"]
    );
    private readonly Option<bool> _byFuel = new("--by-fuel") { Description = "Keep each category's fuels apart." };
    private readonly Option<double?> _threshold = new("--threshold")
    {
        Description = "The percentage that key categories add up to. Default: 95, or 80 for nfr and gnfr.",
        HelpName = "PERCENT",
    };
    private readonly Option<int?> _baseYear = new("--base-year")
    {
        Description = "Also find the key categories by their trend since this year.",
        HelpName = "Y",
    };
    private readonly ResultOption _csv = new("--csv", ResultKind.Categories, "Also write the table, with every digit.");
    private readonly RecipeArguments _recipe = new();

    public CategoriesCommand(Context context)
        : base("categories", "Give totals by sector or reporting code, and the key categories by level and trend.")
    {
        Add(_by);
        Add(_byFuel);
        Add(_threshold);
        Add(_baseYear);
        Add(_csv);
        _recipe.AddTo(this);
        SetAction(parsed => Analyse(context, parsed));
    }

    private void Analyse(Context context, ParseResult parsed)
    {
        var options = new CategoryOptions
        {
            By = _by.Chosen<CategoryScheme>(parsed),
            ByFuel = parsed.GetValue(_byFuel),
            Threshold = parsed.GetValue(_threshold),
            BaseYear = parsed.GetValue(_baseYear),
        };

        var csv = _csv.Checked(context, parsed, _recipe.Store(parsed));
        var (inventory, analysis) = _recipe.CompileThen(context, parsed, compiled =>
            compiled.Categories(options, context.Cancellation)
        );
        context.Terminal.Show(analysis.Warnings);
        if (csv is not null)
            analysis.WriteCsv(csv.Path);

        context.AnswerAfterWriting(
            terminal => CategoriesText.Show(terminal, analysis, options),
            () => CategoriesJson.Of(inventory, analysis, options)
        );
    }
}
