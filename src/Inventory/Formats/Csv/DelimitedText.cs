using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using nietras.SeparatedValues;

namespace Inventory.Formats.Csv;

/// <summary>CSV and its kin. The separator is the one under which the header makes most sense, so each is offered as a sheet.</summary>
internal static class DelimitedText
{
    public static List<Sheet> Sheets(string text, string file)
    {
        text = text.TrimEnd('\u001a', '\0');
        if (text.Contains('\0') || text.AsSpan().TrimStart().StartsWith('<'))
            throw new InputException(
                new Origin(file),
                "This is not a table that can be read: it looks like a web page or a binary file. Open it in a spreadsheet and save it as xlsx or CSV."
            );
        if (Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')) > Limits.TableRows)
            throw new InputException(
                new Origin(file),
                $"The table has more than {Limits.TableRows:N0} rows. Split it by year or by sector."
            );
        return
        [
            .. ",;\t|"
                .Where(s => s == ',' || text.Contains(s))
                .Select(separator => new Sheet(null, Lines(text, separator, file), separator)),
        ];
    }

    private static IEnumerable<Line> Lines(string text, char separator, string file)
    {
        using var reader = Sep.New(separator)
            .Reader(o => o with { HasHeader = false, DisableColCountCheck = true })
            .FromText(text);
        while (Next(reader, file) is { } line)
            yield return line;
    }

    private static Line? Next(SepReader reader, string file)
    {
        try
        {
            if (!reader.MoveNext())
                return null;
        }
        catch (NotSupportedException)
        {
            throw new InputException(
                new Origin(file),
                "A row is millions of characters long. Look for a quotation mark that is never closed."
            );
        }
        var row = reader.Current;

        // Sep reads the first row ahead, and then reports it as line 2.
        int number = row.RowIndex == 0 ? 1 : row.LineNumberFrom;
        if (row.ColCount > Limits.TableColumns && row.Span.TrimEnd(",;\t| ").Length > Limits.TableColumns)
            throw new InputException(
                new Origin(file, number),
                $"The row has more than {Limits.TableColumns:N0} columns. Put the table in long form, with one value a row."
            );
        var cells = new Cell[Math.Min(row.ColCount, Limits.TableColumns)];
        bool stray = false;
        for (int i = 0; i < cells.Length; i++)
        {
            var raw = row[i].Span.Trim();
            if (raw is ['=', '"', .., '"'])
                raw = raw[1..];
            bool quoted = raw is ['"', .., '"'];
            stray |= !quoted && raw.Contains('"') && (raw.Count('"') % 2 == 1 || raw.ContainsAny('\n', '\r'));
            string text = quoted
                ? raw[1..^1].Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
                : raw.ToString();

            // The apostrophe that keeps text from being run as a formula is no part of the text.
            cells[i] = new Cell(text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text);
        }
        return new Line(number, cells) { HasStrayQuote = stray };
    }
}
