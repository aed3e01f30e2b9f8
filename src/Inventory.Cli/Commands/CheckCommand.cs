using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private const string ReportMissing = "The check itself is done, but this report of it was not written.";

    private readonly Option<string> _baseline = new("--baseline")
    {
        Description = "The accepted state, kept in version control.",
        HelpName = "FILE",
        Required = true,
    };
    private readonly Option<bool> _update = new("--update")
    {
        Description = "Accept the inventory as it is now, and write the baseline.",
    };
    private readonly Option<double?> _tolerance = new("--tolerance")
    {
        Description = "The share by which a total may change, as in 0.01. Default: `relative` under [check], or 1e-8.",
        HelpName = "SHARE",
    };
    private readonly ResultOption _markdown = new(
        "--markdown",
        ResultKind.CheckMarkdown,
        "Also write the result as Markdown."
    );
    private readonly ResultOption _junit = new("--junit", ResultKind.CheckJUnit, "Also write the result as JUnit XML.");
    private readonly RecipeArguments _recipe = new();

    public CheckCommand(Context context)
        : base("check", "Rebuild in memory, and fail if totals or maps have drifted from a baseline.")
    {
        Add(_baseline);
        Add(_update);
        Add(_tolerance);
        Add(_markdown);
        Add(_junit);
        _recipe.AddTo(this);
        SetAction(parsed => Check(context, parsed));
    }

    private int Check(Context context, ParseResult parsed)
    {
        string baseline = parsed.GetRequiredValue(_baseline);
        var options = new CheckOptions { Tolerance = parsed.GetValue(_tolerance), Update = parsed.GetValue(_update) };

        string store = _recipe.Store(parsed);
        var markdown = _markdown.Checked(context, parsed, store);
        var junit = _junit.Checked(context, parsed, store);

        var (inventory, check) = _recipe.CompileThen(context, parsed, compiled =>
            compiled.Check(baseline, options, context.Cancellation)
        );

        context.Terminal.Show(inventory.Warnings);
        context.AnswerAfterWriting(terminal => CheckText.Show(terminal, check), () => CheckJson.Of(inventory, check));
        if (context.WantsJson && !check.Passed)
            context.Terminal.Show([new Problem(Severity.Error, new Origin(baseline), check.Summary)]);

        if (markdown is not null)
            PartlyDoneException.Around(ReportMissing, () => check.WriteMarkdown(markdown.Path));
        if (junit is not null)
            PartlyDoneException.Around(ReportMissing, () => check.WriteJUnit(junit.Path));
        return check.Passed ? ExitCode.Done : ExitCode.CheckFailed;
    }
}
