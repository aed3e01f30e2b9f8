using Inventory.Accounting;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>
/// Watches the columns of a table that nothing reads, and tells the account which of them hold numbers.
/// </summary>
internal sealed class UnreadColumns(Header header, InputAccount account)
{
    private readonly HashSet<int> _read = [.. header.Index.Values, .. header.Categories];
    private int _width;

    public void Note(SheetLine line)
    {
        for (; _width < Math.Max(line.Cells.Length, header.Line.Cells.Length); _width++)
        {
            if (!_read.Contains(_width))
                account.IgnoredColumns.Add(ColumnAt(_width));
        }

        foreach (var column in account.IgnoredColumns)
        {
            var cell = line[column.Place];
            column.IsEmpty &= cell.IsBlank;
            column.HasNumbers = column.HasNumbers || IsNumber(cell);
        }
    }

    private IgnoredColumn ColumnAt(int place)
    {
        var heading = header.Line[place];
        bool hasHeading = !heading.IsBlank && heading.Kind != CellKind.Merged;
        if (!hasHeading)
            return new IgnoredColumn(place, $"column {place + 1}", IsOnPurpose: header.Ignores($"column {place + 1}"))
            {
                IsEmpty = true,
            };

        return new IgnoredColumn(place, heading.Text, IsOnPurpose: !header.Unknown.Contains(place));
    }

    private static bool IsNumber(SheetCell cell)
    {
        if (cell.IsBlank || cell.Kind == CellKind.Merged)
            return false;

        string digits = Folding.Plain(cell.Text).TrimEnd('%', ' ');
        return (NumberText.Read(digits, '.') ?? NumberText.Read(digits, ',')) is not null;
    }
}
