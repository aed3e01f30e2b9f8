using System.CommandLine;
using System.CommandLine.Parsing;

namespace Inventory.Cli.Arguments;

/// <summary>Rules on the values of options, and on which may stand together.</summary>
internal static class OptionRules
{
    public static Option<T> AtLeast<T>(this Option<T> option, int least)
    {
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out int number) && number < least)
                result.AddError($"{option.Name} must be {least} or more.");
        });
        return option;
    }

    public static void RefuseBoth(this Command command, string one, string other) =>
        command.Validators.Add(result =>
        {
            if (result.IsGiven(one) && result.IsGiven(other))
                result.AddError($"Give {one} or {other}, not both.");
        });

    /// <summary>Whether the named option stands on the command line.</summary>
    public static bool IsGiven(this CommandResult result, string name) =>
        result.Children.Any(child => child is OptionResult { Implicit: false } given && given.Option.Name == name);
}
