using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Inventory.Cli.Commands;

/// <summary>--years: single years and ranges, separated by commas.</summary>
internal static class YearsOption
{
    public static Option<int[]?> AddTo(Command command, string description)
    {
        var years = new Option<int[]?>("--years")
        {
            Description = description,
            HelpName = "2010-2012,2014",
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = Parse,
        };
        command.Add(years);
        command.RefuseBoth("--year", years.Name);
        return years;
    }

    private static int[]? Parse(ArgumentResult result)
    {
        static int? Year(string text) =>
            text.Length == 4
            && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int year)
            && year > 0
                ? year
                : null;
        var years = new SortedSet<int>();
        foreach (string item in result.Tokens[0].Value.Split(','))
        {
            string[] ends = item.Split('-', 2, StringSplitOptions.TrimEntries);
            if (Year(ends[0]) is not { } first || Year(ends[^1]) is not { } last || last < first)
            {
                result.AddError($"--years needs years or rising ranges, as in 2010-2012,2014, and got \"{item}\".");
                return null;
            }
            years.UnionWith(Enumerable.Range(first, last - first + 1));
        }
        return [.. years];
    }
}
