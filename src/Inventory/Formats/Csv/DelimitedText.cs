using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using nietras.SeparatedValues;

namespace Inventory.Formats.Csv;

/// <summary>
/// CSV and its kin. The separator is the one under which the header makes most sense, so each is offered as a sheet.
/// </summary>
internal static class DelimitedText
{
    private const string Separators = ",;\t|";
    private const char DosEndOfFile = '\u001a';

    public static List<Sheet> Sheets(string text, string file)
    {
        string table = text.TrimEnd(DosEndOfFile, '\0');
        CheckIsTable(table, file);

        // A table of one column has no separator in it, so the comma is always offered.
        var separators = Separators.Where(separator => separator == ',' || table.Contains(separator));
        return [.. separators.Select(separator => new Sheet(null, Lines(table, separator, file), separator))];
    }

    private static void CheckIsTable(ReadOnlySpan<char> text, string file)
    {
        if (text.Contains('\0') || text.TrimStart().StartsWith('<'))
        {
            throw new InputException(
                new Origin(file),
                "This is not a table that can be read: it looks like a web page or a binary file. "
                    + "Open it in a spreadsheet and save it as xlsx or CSV."
            );
        }

        int lineEnds = Math.Max(text.Count('\n'), text.Count('\r'));
        if (lineEnds > Limits.TableRows)
        {
            throw new InputException(
                new Origin(file),
                $"The table has more than {Limits.TableRows:N0} rows. Split it by year or by sector."
            );
        }
    }

    private static IEnumerable<SheetLine> Lines(string text, char separator, string file)
    {
        var options = Sep.New(separator).Reader(o => o with { HasHeader = false, DisableColCountCheck = true });
        using var reader = options.FromText(text);
        while (MoveNext(reader, file))
            yield return CurrentLine(reader, file);
    }

    private static bool MoveNext(SepReader reader, string file)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException)
        {
            throw new InputException(
                new Origin(file),
                "A row is millions of characters long. Look for a quotation mark that is never closed."
            );
        }
    }

    private static SheetLine CurrentLine(SepReader reader, string file)
    {
        var row = reader.Current;

        // Sep reads the first row ahead, and then reports it as line 2.
        int number = row.RowIndex == 0 ? 1 : row.LineNumberFrom;

        // Blank cells at the end of a row do not count against the limit.
        if (row.ColCount > Limits.TableColumns && row.Span.TrimEnd(Separators + " ").Length > Limits.TableColumns)
        {
            throw new InputException(
                new Origin(file, number),
                $"The row has more than {Limits.TableColumns:N0} columns. "
                    + "Put the table in long form, with one value a row."
            );
        }

        var cells = new SheetCell[Math.Min(row.ColCount, Limits.TableColumns)];
        bool hasStrayQuote = false;
        for (int i = 0; i < cells.Length; i++)
        {
            var written = WithoutEqualsSign(row[i].Span.Trim());
            hasStrayQuote |= HasStrayQuote(written);
            cells[i] = new SheetCell(WithoutApostrophe(Unquoted(written)));
        }
        return new SheetLine(number, cells) { HasStrayQuote = hasStrayQuote };
    }

    /// <summary>="007" is how a code keeps its zeros in a spreadsheet.</summary>
    private static ReadOnlySpan<char> WithoutEqualsSign(ReadOnlySpan<char> cell) =>
        cell is ['=', '"', .., '"'] ? cell[1..] : cell;

    private static bool IsQuoted(ReadOnlySpan<char> cell) => cell is ['"', .., '"'];

    private static bool HasStrayQuote(ReadOnlySpan<char> cell)
    {
        if (IsQuoted(cell) || !cell.Contains('"'))
            return false;

        return cell.Count('"') % 2 == 1 || cell.ContainsAny('\n', '\r');
    }

    private static string Unquoted(ReadOnlySpan<char> cell) =>
        IsQuoted(cell)
            ? cell[1..^1].Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
            : cell.ToString();

    /// <summary>The apostrophe that keeps text from being run as a formula is no part of the text.</summary>
    private static string WithoutApostrophe(string text) =>
        text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..] : text;
}
