using System.CommandLine;

namespace Inventory.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Context context)
    {
        var command = new Command("validate", "Report every problem in a recipe and its inputs, and write nothing.");
        var arguments = new RecipeArguments(command);
        command.SetAction(parsed =>
        {
            var problems = ProgressBar.While(context.Terminal, progress =>
                EmissionInventory.Validate(
                    arguments.Recipe(parsed),
                    arguments.Options(parsed, progress),
                    context.Cancellation
                )
            );
            int errors = problems.Count(p => p.Severity == Severity.Error);
            context.Terminal.Show(problems);
            context.Answer(
                () =>
                    context.Terminal.Line(
                        $"{Format.Count(errors, "error")}, {Format.Count(problems.Count - errors, "warning")}"
                    ),
                () => new() { ["error_count"] = errors, ["warning_count"] = problems.Count - errors }
            );
            return errors == 0 ? ExitCode.Done : ExitCode.BadInput;
        });
        return command;
    }
}
