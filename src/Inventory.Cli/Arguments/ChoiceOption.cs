using System.CommandLine;
using System.CommandLine.Parsing;

namespace Inventory.Cli.Arguments;

/// <summary>One of some words, in any case.</summary>
internal sealed class ChoiceOption : Option<string?>
{
    private readonly string[] _words;

    public ChoiceOption(string name, string description, string[] words)
        : base(name)
    {
        _words = words;
        Description = description;
        HelpName = string.Join('|', words);
        CustomParser = Parse;
    }

    /// <summary>The member that the word names; the first if the option was left out.</summary>
    public T Chosen<T>(ParseResult parsed)
        where T : struct, Enum => parsed.GetValue(this) is { } word ? Enum.Parse<T>(word, ignoreCase: true) : default;

    private string? Parse(ArgumentResult result)
    {
        string given = result.Tokens[0].Value;
        string? chosen = Array.Find(_words, word => word.Equals(given, StringComparison.OrdinalIgnoreCase));
        if (chosen is null)
            result.AddError($"{Name} cannot be \"{given}\". Give one of: {string.Join(", ", _words)}.");
        return chosen;
    }
}
