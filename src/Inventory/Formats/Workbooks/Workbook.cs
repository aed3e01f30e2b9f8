using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;

namespace Inventory.Formats.Workbooks;

/// <summary>xlsx and xls. A cell gives its stored value, not the rounded one that is displayed.</summary>
internal static class Workbook
{
    public static bool IsOne(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Sheet> Sheets(byte[] bytes, string file) => Guarded(file, () =>
        {
            if (bytes[0] == 0x50)
            {
                using var zip = new ZipArchive(new MemoryStream(bytes));
                Archives.CheckSize(zip, file);
            }
            using var reader = Open(bytes);
            var sheets = new List<Sheet>();
            do
            {
                if (
                    reader.FieldCount > Limits.TableColumns
                    || (long)reader.FieldCount * reader.RowCount > Limits.SheetCells
                )
                    throw new InputException(
                        new Origin($"{file} [{reader.Name}]"),
                        $"The sheet spans {reader.RowCount:N0} rows and {reader.FieldCount:N0} columns, and the limit is {Limits.TableColumns:N0} columns and {Limits.SheetCells:N0} cells. Copy the table to a new workbook."
                    );
                sheets.Add(new Sheet(reader.Name, Lines(bytes, sheets.Count, file)));
            } while (reader.NextResult());
            return sheets;
        });

    private static IExcelDataReader Open(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
    }

    private static IEnumerable<Line> Lines(byte[] bytes, int sheet, string file)
    {
        using var reader = Guarded(file, () => Open(bytes));
        for (int i = 0; i < sheet; i++)
            Guarded(file, reader.NextResult);
        var starting = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        var merged = new List<(CellRange Range, string Text)>();
        for (int row = 0; Guarded(file, reader.Read); row++)
        {
            var cells = Guarded(file, () =>
                Enumerable.Range(0, reader.FieldCount).Select(i => CellAt(reader, i)).ToArray()
            );
            merged.RemoveAll(m => m.Range.ToRow < row);
            merged.AddRange(
                starting[row].Where(r => r.FromColumn < cells.Length).Select(r => (r, cells[r.FromColumn].Text))
            );
            foreach (var (range, text) in merged)
            {
                for (
                    int i = range.FromColumn + (row == range.FromRow ? 1 : 0);
                    i <= Math.Min(range.ToColumn, cells.Length - 1);
                    i++
                )
                    cells[i] = new Cell(text, CellKind.Merged);
            }
            yield return new Line(row + 1, cells);
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            _ when reader.GetCellError(column) is { } error => new(
                error switch
                {
                    CellError.DIV0 => "#DIV/0!",
                    CellError.NA => "#N/A",
                    CellError.NAME => "#NAME?",
                    CellError.NULL or CellError.REF or CellError.NUM => $"#{error}!",
                    _ => "#VALUE!",
                }
            ),
            null => Cell.Blank,
            string text => new(text.Trim()),
            double number => Number(number, reader.GetNumberFormatString(column) ?? ""),
            int number => Number(number, reader.GetNumberFormatString(column) ?? ""),
            DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>Two formats carry meaning: a percentage, and the zeros in front of a code.</summary>
    private static Cell Number(double number, string format) =>
        new(
            format.Split(';')[0].EndsWith('%') && !format.Contains("\\%", StringComparison.Ordinal)
                    ? (number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%"
                : format.Length > 1 && format.All(c => c == '0') && number == Math.Floor(number)
                    ? number.ToString(format, CultureInfo.InvariantCulture)
                : number.ToString(CultureInfo.InvariantCulture),
            CellKind.Number
        );

    private static T Guarded<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (Damage.MayCause(e))
        {
            throw new InputException(
                new Origin(file),
                "The workbook cannot be read: it is damaged, has a password, or is neither xlsx nor xls. Open it in a spreadsheet and save it again as xlsx."
            );
        }
    }
}
