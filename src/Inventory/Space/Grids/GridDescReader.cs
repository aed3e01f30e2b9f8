using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Formats.Fortran;

namespace Inventory.Space.Grids;

/// <summary>
/// Reads the sections of a GRIDDESC file in turn, as Fortran does: an item's values may take several lines, and what
/// follows the last of them on its line is dropped.
/// </summary>
internal sealed partial class GridDescReader(string[] lines, string file)
{
    /// <summary>From 0. The first line is ignored.</summary>
    private int _nextLine = 1;

    /// <summary>The items up to a blank name. Of two items with one name the first counts.</summary>
    /// <param name="fields">The values that each item has.</param>
    /// <param name="firstNumber">The place of the first field that is a number, as all after it are.</param>
    public OrderedDictionary<string, GridDescItem> ReadSection(string[] fields, int firstNumber)
    {
        var items = new OrderedDictionary<string, GridDescItem>();
        while (ReadValues(1) is [var heading])
        {
            string name = heading.Unquoted();
            if (name.Length == 0)
                break;

            RefuseComment(heading);
            items.TryAdd(name, ReadItem(heading, fields, firstNumber));
        }
        return items;
    }

    private static void RefuseComment(FortranValue heading)
    {
        if (heading.Text[0] is '!' or '#')
        {
            throw new InputException(
                heading.Origin,
                "A comment may stand only on the first line or after an item's values, as in the I/O API. "
                    + "Remove this line."
            );
        }
    }

    [GeneratedRegex("""'[^']*'|"[^"]*"|[^\s,]+""")]
    private static partial Regex Token();

    private GridDescItem ReadItem(FortranValue heading, string[] fields, int firstNumber)
    {
        string name = Wording.Quote(heading.Unquoted());
        var values = ReadValues(fields.Length);

        // Every item's numbers are checked, used or not, since one that is missing shifts all that follow.
        for (int i = firstNumber; i < values.Count; i++)
            values[i].Real($"{fields[i]} of {name}");

        if (values.Count < fields.Length)
        {
            throw new InputException(
                heading.Origin,
                $"The file ends before {fields[values.Count]} of {name}. "
                    + $"Its values must follow on the next line: {string.Join(", ", fields)}."
            );
        }
        return new GridDescItem(fields, values);
    }

    /// <summary>Fewer than asked for at the end of the file.</summary>
    private List<FortranValue> ReadValues(int count)
    {
        var values = new List<FortranValue>();
        while (values.Count < count && _nextLine < lines.Length)
        {
            var origin = new Origin(file, _nextLine + 1);
            var token = Token().Match(lines[_nextLine]);
            while (token.Success && values.Count < count)
            {
                var (times, value) = new FortranValue(token.Value, origin).Repeated();
                values.AddRange(Enumerable.Repeat(value, Math.Min(times, count - values.Count)));
                token = token.NextMatch();
            }
            _nextLine++;
        }
        return values;
    }
}
