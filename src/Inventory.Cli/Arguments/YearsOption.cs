using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Inventory.Cli.Arguments;

/// <summary>--years: single years and ranges, separated by commas.</summary>
internal sealed class YearsOption : Option<int[]?>
{
    public YearsOption(string description)
        : base("--years")
    {
        Description = description;
        HelpName = "2010-2012,2014";
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = Parse;
    }

    public void AddTo(Command command)
    {
        command.Add(this);
        command.RefuseBoth("--year", Name);
    }

    private static int[]? Parse(ArgumentResult result)
    {
        var years = new SortedSet<int>();
        foreach (string range in result.Tokens[0].Value.Split(','))
        {
            string[] ends = range.Split('-', 2, StringSplitOptions.TrimEntries);
            if (Year(ends[0]) is not { } first || Year(ends[^1]) is not { } last || last < first)
            {
                result.AddError($"--years needs years or rising ranges, as in 2010-2012,2014, and got \"{range}\".");
                return null;
            }

            years.UnionWith(Enumerable.Range(first, last - first + 1));
        }

        return [.. years];
    }

    private static int? Year(string text)
    {
        bool isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int year);
        return isNumber && text.Length == 4 && year > 0 ? year : null;
    }
}
