using System.CommandLine;
using System.CommandLine.Parsing;

namespace Inventory.Cli;

/// <summary>What is wrong with a command line: the parser's own errors, and those that it misses.</summary>
internal static class UsageMistakes
{
    public static List<string> In(ParseResult parsed)
    {
        if (UnknownCommand(parsed) is { } word)
        {
            var known = parsed.CommandResult.Command.Subcommands.Select(command => command.Name);
            return [$"There is no command \"{word}\". Choose from: {string.Join(", ", known)}."];
        }

        var mistakes = parsed.Errors.Reverse().Select(error => error.Message).Distinct().ToList();
        foreach (var given in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            if (OptionTakenAsValue(given, parsed.CommandResult.Command) is { } swallowed)
                mistakes.Insert(0, $"{given.Option.Name} needs a value, and is followed by {swallowed}.");
        }

        return mistakes;
    }

    private static string? UnknownCommand(ParseResult parsed)
    {
        if (parsed.Errors.Count == 0 || parsed.CommandResult.Command.Subcommands.Count == 0)
            return null;

        return parsed.UnmatchedTokens is [[not '-', ..] word, ..] ? word : null;
    }

    /// <summary>
    /// The parser takes any word after an option as its value, so that "--out --json" would make a folder of that name.
    /// </summary>
    private static string? OptionTakenAsValue(OptionResult given, Command command)
    {
        if (given.Tokens.Count == 0)
            return null;

        string value = given.Tokens[0].Value;
        bool isOption = value == Application.JsonFlag || command.Options.Any(option => option.Name == value);
        return isOption ? value : null;
    }
}
