using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class CheckCommand : Command
{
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
    private readonly FileOption _markdown = new("--markdown", "Also write the result as Markdown.");
    private readonly FileOption _junit = new("--junit", "Also write the result as JUnit XML.");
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

        var (inventory, check) = _recipe.CompileThen(context, parsed, compiled =>
            compiled.Check(baseline, options, context.Cancellation)
        );

        context.Terminal.Show(inventory.Warnings);
        context.Answer(terminal => CheckText.Show(terminal, check), () => CheckJson.Of(inventory, check));
        if (context.WantsJson && !check.Passed)
            context.Terminal.Show([new Problem(Severity.Error, new Origin(baseline), check.Summary)]);

        if (parsed.GetValue(_markdown) is { } markdown)
            check.WriteMarkdown(markdown);
        if (parsed.GetValue(_junit) is { } junit)
            check.WriteJUnit(junit);
        return check.Passed ? ExitCode.Done : ExitCode.CheckFailed;
    }
}
