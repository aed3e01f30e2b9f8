using Inventory.Diagnostics;
using Inventory.Formats.Sheets;

namespace Inventory.Tables;

/// <summary>Tells the lines of a table that are data from its notes, footnotes and repeated headers.</summary>
internal sealed class DataLines(Table table)
{
    private enum Verdict
    {
        Data,
        Note,

        /// <summary>A few words with no figure. They are a footnote only if no data follows them.</summary>
        Doubtful,
    }

    private SheetLine HeaderLine => table.Header.Line;

    public IEnumerable<SheetLine> Among(IEnumerable<SheetLine> lines)
    {
        var waiting = new List<SheetLine>();
        int lastNumber = HeaderLine.Number;
        bool afterGap = false;
        foreach (var line in lines)
        {
            afterGap |= line.Number > lastNumber + 1;
            lastNumber = line.Number;

            var verdict = Judge(line, afterGap);
            if (verdict != Verdict.Note)
                waiting.Add(line);
            if (verdict != Verdict.Data)
                continue;

            foreach (var data in waiting)
            {
                if (LeftOver(data) is { } cell)
                    ReportLeftOver(data, cell);
                else
                    yield return data;
            }
            waiting.Clear();
            afterGap = false;
        }

        waiting.ForEach(WarnOfFootnote);
    }

    /// <param name="line">One that has some text.</param>
    /// <param name="afterGap">Below an empty line, even several words may be a footnote.</param>
    private Verdict Judge(SheetLine line, bool afterGap)
    {
        if (line.HasStrayQuote)
        {
            throw new InputException(
                At(line),
                "A quotation mark is not closed, so the cells cannot be told apart. "
                    + "Remove it, or put the whole cell in quotes and double the mark."
            );
        }

        if (line.Texts.SequenceEqual(HeaderLine.Texts))
            return Verdict.Note;
        if (HasFigure(line))
            return Verdict.Data;

        string first = line.Texts.First();
        if (Headings.IsNote(first))
            return Verdict.Note;

        int fewestCells = afterGap ? Math.Max(2, table.Kind.Needs.Length - 1) : 2;
        return table.Reader.IsRegion(first) || line.Texts.Count() >= fewestCells ? Verdict.Data : Verdict.Doubtful;
    }

    /// <summary>Under a value column or, if the table has none such, anywhere.</summary>
    private bool HasFigure(SheetLine line) =>
        table.Values[0].Index < 0
            ? Array.Exists(line.Cells, IsFigure)
            : table.Values.Exists(value => IsFigure(line[value.Index]));

    private static bool IsFigure(SheetCell cell)
    {
        if (cell.IsBlank || cell.Kind == CellKind.Merged)
            return false;

        bool hasWords = cell.Text.Any(c => char.IsLetter(c) && c is not ('e' or 'E'));
        return !hasWords || NotationText.Read(cell.Text) is not null || Headings.IsFormulaError(cell.Text);
    }

    /// <summary>
    /// In a text file, a cell beyond the header means that a separator in a cell has shifted the rest.
    /// </summary>
    private SheetCell? LeftOver(SheetLine line)
    {
        if (table.Sheet.Separator is null)
            return null;

        int width = Array.FindLastIndex(HeaderLine.Cells, cell => !cell.IsBlank) + 1;
        for (int i = width; i < line.Cells.Length; i++)
        {
            if (line[i].IsBlank)
                continue;

            bool isRemarkUnderBlankHeading = i < HeaderLine.Cells.Length && !char.IsAsciiDigit(line[i].Text[0]);
            if (!isRemarkUnderBlankHeading)
                return line[i];
        }
        return null;
    }

    private void ReportLeftOver(SheetLine line, SheetCell cell) =>
        table.Reader.Problems.Error(
            At(line),
            $"The row has more cells than the header has headings: {Wording.Quote(cell.Text)} is left over. "
                + "Put a cell that holds the separator, such as 1,234, in quotes."
        );

    private void WarnOfFootnote(SheetLine line) =>
        table.Reader.Problems.Warn(
            WarningCode.Footnote,
            At(line),
            $"{Wording.Quote(string.Join(", ", line.Texts))} was passed over as a footnote. "
                + "If it is data, complete the row; if not, start it with \"Note:\"."
        );

    private Origin At(SheetLine line) => new(table.File, line.Number);
}
