using System.Globalization;
using ExcelDataReader;
using Inventory.Formats.Sheets;

namespace Inventory.Formats.Workbooks;

/// <summary>A workbook's cells as text. Each gives its stored value, not the rounded one that is displayed.</summary>
internal static class WorkbookCells
{
    public static SheetCell[] OfCurrentRow(IExcelDataReader reader)
    {
        var cells = new SheetCell[reader.FieldCount];
        for (int column = 0; column < cells.Length; column++)
            cells[column] = CellAt(reader, column);

        return cells;
    }

    private static SheetCell CellAt(IExcelDataReader reader, int column)
    {
        object? value = reader.GetValue(column);
        if (reader.GetCellError(column) is { } error)
            return new SheetCell(ErrorText(error));

        return value switch
        {
            null => SheetCell.Blank,
            string text => new SheetCell(text.Trim()),
            double number => NumberCell(number, reader.GetNumberFormatString(column)),
            int number => NumberCell(number, reader.GetNumberFormatString(column)),
            DateTime date => new SheetCell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            _ => new SheetCell(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
    }

    private static string ErrorText(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            CellError.NAME => "#NAME?",
            CellError.NULL => "#NULL!",
            CellError.REF => "#REF!",
            CellError.NUM => "#NUM!",
            _ => "#VALUE!",
        };

    private static SheetCell NumberCell(double number, string? format) =>
        new(Formatted(number, format ?? ""), CellKind.Number);

    /// <summary>Two formats carry meaning: a percentage, and the zeros in front of a code.</summary>
    private static string Formatted(double number, string format)
    {
        if (IsPercentage(format))
            return (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%";

        if (IsZeroPadded(format) && number == Math.Floor(number))
            return number.ToString(format, CultureInfo.InvariantCulture);

        return number.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// A format's first section is for positive numbers. An escaped sign is shown, but scales nothing.
    /// </summary>
    private static bool IsPercentage(string format) =>
        format.Split(';')[0].EndsWith('%') && !format.Contains("\\%", StringComparison.Ordinal);

    private static bool IsZeroPadded(string format) => format.Length > 1 && format.All(c => c == '0');
}
