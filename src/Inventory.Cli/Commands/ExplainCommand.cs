using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class ExplainCommand : Command
{
    private static readonly string[] NotForStoredRuns = ["--year", "--scenario", "--set"];

    private readonly Option<string> _pollutant = new("--pollutant")
    {
        Description = "The pollutant to explain.",
        HelpName = "NAME",
        Required = true,
    };
    private readonly PlaceOption _at = new();
    private readonly Option<string?> _region = new("--region")
    {
        Description = "A region's id or name.",
        HelpName = "NAME",
    };
    private readonly Option<string?> _sector = new("--sector") { Description = "Only this sector.", HelpName = "NAME" };
    private readonly Option<string?> _run = new("--run")
    {
        Description = "Explain this stored run instead of today's inputs. " + RunArgument.WaysToName,
        HelpName = "RUN",
    };
    private readonly TopOption _top = new("of the largest chains", usual: 10);
    private readonly RecipeArguments _recipe = new(optional: true);

    public ExplainCommand(Context context)
        : base("explain", "Follow a cell's or a region's emission back to its rows and citations.")
    {
        Add(_pollutant);
        Add(_at);
        Add(_region);
        Add(_sector);
        Add(_run);
        Add(_top);
        _recipe.AddTo(this);
        Validators.Add(RequireRecipeOrRun);
        SetAction(parsed => Explain(context, parsed));
    }

    private void RequireRecipeOrRun(CommandResult result)
    {
        if (!_recipe.HasRecipe(result) && result.GetResult(_run) is null)
            result.AddError("Give a RECIPE, or a stored run with --run.");
        if (result.IsGiven(_run.Name) && Array.Find(NotForStoredRuns, result.IsGiven) is { } idle)
            result.AddError($"A stored run is explained as it was built. Leave out {idle}, or --run.");
    }

    private void Explain(Context context, ParseResult parsed)
    {
        var question = new Question(parsed.GetRequiredValue(_pollutant))
        {
            Place = parsed.GetValue(_at),
            Region = parsed.GetValue(_region),
            Sector = parsed.GetValue(_sector),
        };

        var explanation = Ask(context, parsed, question);

        context.Answer(
            terminal => ExplainText.Show(terminal, explanation, question, parsed.GetValue(_top)),
            () => ExplainJson.Of(explanation)
        );
    }

    private Explanation Ask(Context context, ParseResult parsed, Question question)
    {
        if (parsed.GetValue(_run) is { } run)
            return StoreAccess.History(context, _recipe.Store(parsed)).Explain(run, question, context.Cancellation);

        var (inventory, explanation) = _recipe.CompileThen(context, parsed, compiled =>
            compiled.Explain(question, context.Cancellation)
        );
        context.Terminal.Show(inventory.Warnings);
        return explanation;
    }
}
