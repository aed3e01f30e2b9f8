using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Formats.Fortran;

/// <summary>One group of a Fortran namelist file: from &amp;name to a slash, with keys in any case and lists of values.</summary>
internal sealed partial class Namelist
{
    private const int LongestList = 1000;

    private readonly Dictionary<string, SortedList<int, FortranValue>> _values = new(StringComparer.OrdinalIgnoreCase);

    private Namelist(Origin origin) => Origin = origin;

    /// <summary>Where the group starts.</summary>
    public Origin Origin { get; }

    /// <summary>Null if the file has no such group.</summary>
    public static Namelist? Read(string[] lines, string file, string group)
    {
        int start = Array.FindIndex(lines, line =>
            Token().Match(line).Value is ['&' or '$', .. var name]
            && name.Equals(group, StringComparison.OrdinalIgnoreCase)
        );
        if (start < 0)
            return null;
        var namelist = new Namelist(new Origin(file, start + 1));
        SortedList<int, FortranValue>? list = null;
        int position = 0;
        bool afterValue = false;
        var tokens = lines
            .Index()
            .Skip(start)
            .SelectMany(line =>
                Token()
                    .Matches(line.Item)
                    .Select(match => (match, new FortranValue(match.Value, new Origin(file, line.Index + 1))))
            );
        foreach (var (match, token) in tokens.Skip(1).Where(t => t.match.Value[0] != '!'))
        {
            if (token.Text[0] is '/' or '&' or '$')
                break;
            if (match.Groups["key"] is { Success: true, Value: var key })
            {
                list = namelist._values.TryGetValue(key, out var earlier) ? earlier : namelist._values[key] = [];
                (position, afterValue) = (
                    match.Groups["index"] is { Success: true } index
                        ? int.Parse(index.Value, CultureInfo.InvariantCulture) - 1
                        : 0,
                    false
                );
            }
            else if (token.Text == ",")
            {
                // A comma with no value before it leaves that position as it was.
                (position, afterValue) = (afterValue ? position : position + 1, false);
            }
            else
            {
                var (times, value) = token.Repeated();
                if (list is null || token.Text == "=" || position > LongestList)
                    throw new InputException(
                        token.Origin,
                        $"{Wording.Quote(token.Text)} belongs to no key. Write each setting as key = value, and start comments with \"!\"."
                    );
                for (int i = 0; i < times && value.Text.Length > 0; i++)
                    list[position + i] = value;
                (position, afterValue) = (position + times, true);
            }
        }
        return namelist;
    }

    public int Count(string key) => _values.GetValueOrDefault(key)?.Count ?? 0;

    /// <summary>The value for a domain, counted from 1.</summary>
    public FortranValue? Of(string key, int domain) =>
        _values.TryGetValue(key, out var list) && list.TryGetValue(domain - 1, out var value) ? value : null;

    /// <summary>A second value is refused, as Fortran does: it may be the other half of 34,83.</summary>
    public FortranValue? One(string key) =>
        Count(key) > 1
            ? throw new InputException(
                _values[key].Values[1].Origin,
                $"{key} takes one value, but {Wording.Quote(_values[key].Values[1].Text)} follows it. Remove that, and write decimals with a point."
            )
            : Of(key, 1);

    [GeneratedRegex(
        """!.*|'[^']*'|"[^"]*"|(?<key>[A-Za-z]\w{0,62})\s*(?:\(\s*(?<index>[0-9]{1,3})[\s:0-9]*\)\s*)?=|[,/=]|[^\s,/=!'"]+(?:'[^']*'|"[^"]*")?|['"]"""
    )]
    private static partial Regex Token();
}
