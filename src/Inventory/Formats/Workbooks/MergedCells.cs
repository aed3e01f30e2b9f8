using ExcelDataReader;
using Inventory.Formats.Sheets;

namespace Inventory.Formats.Workbooks;

/// <summary>Carries the text of each merged range from its top left cell to the cells that it covers.</summary>
internal sealed class MergedCells(CellRange[] ranges)
{
    private readonly ILookup<int, CellRange> _byFirstRow = ranges.ToLookup(range => range.FromRow);
    private readonly List<Merge> _open = [];

    /// <summary>Rows count from 0, and must come in order.</summary>
    public void Fill(int row, SheetCell[] cells)
    {
        _open.RemoveAll(merge => merge.Range.ToRow < row);
        foreach (var range in _byFirstRow[row])
        {
            if (range.FromColumn < cells.Length)
                _open.Add(new Merge(range, cells[range.FromColumn].Text));
        }

        foreach (var (range, text) in _open)
        {
            int first = row == range.FromRow ? range.FromColumn + 1 : range.FromColumn;
            int last = Math.Min(range.ToColumn, cells.Length - 1);
            for (int column = first; column <= last; column++)
                cells[column] = new SheetCell(text, CellKind.Merged);
        }
    }

    private sealed record Merge(CellRange Range, string Text);
}
