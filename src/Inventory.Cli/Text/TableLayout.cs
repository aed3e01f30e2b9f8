namespace Inventory.Cli.Text;

/// <summary>Sets a table in columns for a terminal.</summary>
internal static class TableLayout
{
    private const char SetRight = '>';
    private const string Gutter = "  ";

    /// <summary>Aligned columns. A heading that starts with &gt; has its column set to the right.</summary>
    public static IEnumerable<string> Lines(string[] headings, IEnumerable<string[]> rows)
    {
        string[] titles = Array.ConvertAll(headings, heading => heading.TrimStart(SetRight));
        var table = rows.Prepend(titles).Select(row => Array.ConvertAll(row, ControlCharacters.SpelledOut)).ToList();
        int[] widths = [.. headings.Select((_, column) => table.Max(row => Width(row[column])))];

        foreach (string[] row in table)
        {
            var padded = row.Select((text, i) => Padded(text, widths[i], headings[i].StartsWith(SetRight)));
            yield return string.Join(Gutter, padded).TrimEnd();
        }
    }

    private static string Padded(string text, int width, bool toTheRight)
    {
        string padding = new(' ', width - Width(text));
        return toTheRight ? padding + text : text + padding;
    }

    private static int Width(string text) => text.Sum(character => IsWide(character) ? 2 : 1);

    /// <summary>Chinese, Japanese and Korean characters, and the full-width forms.</summary>
    private static bool IsWide(char character) =>
        character is (>= '\u2e80' and <= '\ud7a3') or (>= '\uff00' and <= '\uff60');
}
