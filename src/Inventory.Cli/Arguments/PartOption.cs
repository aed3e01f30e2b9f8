using System.CommandLine;
using System.CommandLine.Parsing;

namespace Inventory.Cli.Arguments;

/// <summary>--part: the share of an export that falls to one task.</summary>
internal sealed class PartOption : Option<ExportPart?>
{
    public PartOption()
        : base("--part")
    {
        Description = "Write only this one of so many parts of the files, as a job array does.";
        HelpName = "K/N";
        CustomParser = Parse;
    }

    private static ExportPart? Parse(ArgumentResult result)
    {
        var part = Read(result.Tokens[0].Value);
        if (part is null)
            result.AddError("--part needs K/N with K from 1 to N, as in 3/12.");
        return part;
    }

    private static ExportPart? Read(string text)
    {
        string[] terms = text.Split('/');
        if (terms.Length != 2 || !int.TryParse(terms[0], out int number) || !int.TryParse(terms[1], out int count))
            return null;

        return number >= 1 && number <= count ? new ExportPart(number, count) : null;
    }
}
