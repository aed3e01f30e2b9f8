using System.CommandLine;

namespace Inventory.Cli.Arguments;

/// <summary>The options of export that submit hands on to every task as they were given.</summary>
internal sealed class ForwardedOptions(IEnumerable<Option> ofExport)
{
    /// <summary>The options that submit itself sets for each folder or task.</summary>
    private static readonly string[] SetBySubmit = ["--out", "--start", "--threads"];

    private readonly List<Option> _options = [.. ofExport.Where(option => !SetBySubmit.Contains(option.Name))];

    /// <summary>With paths that hold in any working folder.</summary>
    public IEnumerable<string> Words(ParseResult parsed)
    {
        foreach (var option in _options)
        {
            if (parsed.GetResult(option) is not { Implicit: false } given)
                continue;

            if (given.Tokens.Count == 0)
                yield return option.Name;
            foreach (var token in given.Tokens)
                yield return $"{option.Name}={Anchored(option.Name, token.Value)}";
        }
    }

    private static string Anchored(string option, string value)
    {
        bool isPath = option switch
        {
            "--store" => value.Length > 0,
            "--mechanism" => Path.HasExtension(value) && File.Exists(value),
            _ => false,
        };
        return isPath ? Path.GetFullPath(value) : value;
    }
}
