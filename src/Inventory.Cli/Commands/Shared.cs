using System.CommandLine;
using System.CommandLine.Parsing;

namespace Inventory.Cli.Commands;

/// <summary>Options that mean the same in every command that has them.</summary>
internal static class Shared
{
    public const string StoreName = "inventory.db",
        RunHelp = "A run's id, a unique start or end of it, its number, latest or previous.";

    public static Option<string> Out(string what) =>
        new("--out")
        {
            Description = $"The folder for {what}.",
            HelpName = "DIR",
            Required = true,
        };

    public static Option<string?> File(string name, string description) =>
        new(name) { Description = description, HelpName = "FILE" };

    /// <summary>For a command that has no recipe to look beside.</summary>
    public static Option<string> Store() =>
        new("--store")
        {
            Description = "The SQLite store of runs and imported factors.",
            HelpName = "FILE",
            DefaultValueFactory = _ => StoreName,
        };

    public static Option<int> Top(string what, int usual) =>
        new Option<int>("--top")
        {
            Description = $"How many {what} to show. --json gives all.",
            HelpName = "N",
            DefaultValueFactory = _ => usual,
        }.AtLeast(0);

    public static Option<T> AtLeast<T>(this Option<T> option, int least)
    {
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && int.TryParse(token.Value, out int number) && number < least)
                result.AddError($"{option.Name} must be {least} or more.");
        });
        return option;
    }

    /// <summary>One of some words, in any case.</summary>
    public static Option<string?> Choice(string name, string description, params string[] words) =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            CustomParser = result =>
            {
                string? word = Array.Find(words, w =>
                    w.Equals(result.Tokens[0].Value, StringComparison.OrdinalIgnoreCase)
                );
                if (word is null)
                    result.AddError(
                        $"{name} cannot be \"{result.Tokens[0].Value}\". Give one of: {string.Join(", ", words)}."
                    );
                return word;
            },
        };

    /// <summary>The member that a <see cref="Choice"/> names; the first if the option was left out.</summary>
    public static T Chosen<T>(this ParseResult parsed, Option<string?> choice)
        where T : struct, Enum => parsed.GetValue(choice) is { } word ? Enum.Parse<T>(word, ignoreCase: true) : default;

    public static void AddAll(this Command command, params Option[] options) => Array.ForEach(options, command.Add);

    /// <summary>Those of the named options that stand on the command line.</summary>
    public static List<string> Given(this CommandResult result, params string[] names) =>
        [
            .. names.Where(name =>
                result.Children.Any(child =>
                    child is OptionResult { Implicit: false } given && given.Option.Name == name
                )
            ),
        ];

    public static void RefuseBoth(this Command command, string one, string other) =>
        command.Validators.Add(result =>
        {
            if (result.Given(one, other).Count == 2)
                result.AddError($"Give {one} or {other}, not both.");
        });
}
