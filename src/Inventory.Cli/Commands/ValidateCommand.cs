using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class ValidateCommand : Command
{
    private readonly RecipeArguments _recipe = new();

    public ValidateCommand(Context context)
        : base("validate", "Report every problem in a recipe and its inputs, and write nothing.")
    {
        _recipe.AddTo(this);
        SetAction(parsed => Validate(context, parsed));
    }

    private int Validate(Context context, ParseResult parsed)
    {
        var problems = ProgressBar.While(context.Terminal, progress =>
            EmissionInventory.Validate(_recipe.Load(parsed), _recipe.Options(parsed, progress), context.Cancellation)
        );
        int errors = problems.Count(problem => problem.Severity == Severity.Error);
        int warnings = problems.Count(problem => problem is { Severity: Severity.Warning, Accepted: null });

        context.Terminal.Show(problems, mostOfOneCode: int.MaxValue);
        context.Answer(
            terminal => terminal.Line($"{Phrase.Count(errors, "error")}, {Phrase.Count(warnings, "warning")}"),
            () => new() { ["error_count"] = errors, ["warning_count"] = warnings }
        );
        if (errors > 0)
            return ExitCode.BadInput;
        if (warnings == 0 || !_recipe.IsStrict(parsed))
            return ExitCode.Done;

        context.Terminal.Fail("The run is strict, and has warnings that the recipe does not accept.");
        return ExitCode.CheckFailed;
    }
}
