using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Formats.Fortran;

/// <summary>A piece of a namelist: a comment, a key with its equals sign, a value or a mark.</summary>
internal sealed partial class NamelistToken(Match match, Origin origin)
{
    private const string Comment = "!.*";
    private const string Quoted = "'[^']*'|\"[^\"]*\"";

    /// <summary>name =, name(2) = or name(2:3) =.</summary>
    private const string Assignment = @"(?<key>[A-Za-z]\w{0,62})\s*(?:\(\s*(?<index>[0-9]{1,3})[\s:0-9]*\)\s*)?=";

    private const string Mark = "[,/=]";

    /// <summary>A repeat count may run on into a quoted text, as in 2*'default'.</summary>
    private const string Bare = $@"[^\s,/=!'""]+(?:{Quoted})?";

    private const string StrayQuote = "['\"]";

    public string Text { get; } = match.Value;

    public FortranValue Value => new(Text, origin);

    public bool IsComment => Text[0] == '!';

    /// <summary>A slash, or else &amp;end or the start of the next group.</summary>
    public bool EndsGroup => Text[0] is '/' or '&' or '$';

    /// <summary>Null unless the token starts an assignment.</summary>
    public string? Key => Captured("key");

    /// <summary>Where the values of an assignment start in the key's list, from 0.</summary>
    public int FirstPosition => Captured("index") is { } index ? int.Parse(index, CultureInfo.InvariantCulture) - 1 : 0;

    /// <summary>Whether a line starts with &amp;group or $group.</summary>
    public static bool StartsGroup(string line, string group) =>
        Pattern().Match(line).Value is ['&' or '$', .. var name]
        && name.Equals(group, StringComparison.OrdinalIgnoreCase);

    /// <summary>From a line, counted from 0, to the end of the file.</summary>
    public static IEnumerable<NamelistToken> From(string[] lines, int start, string file)
    {
        for (int i = start; i < lines.Length; i++)
        {
            foreach (Match found in Pattern().Matches(lines[i]))
                yield return new NamelistToken(found, new Origin(file, i + 1));
        }
    }

    [GeneratedRegex($"{Comment}|{Quoted}|{Assignment}|{Mark}|{Bare}|{StrayQuote}")]
    private static partial Regex Pattern();

    private string? Captured(string name) => match.Groups[name] is { Success: true } group ? group.Value : null;
}
