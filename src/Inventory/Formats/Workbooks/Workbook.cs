using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;

namespace Inventory.Formats.Workbooks;

/// <summary>The sheets of an xlsx file, which is a zip, or of an xls file, which is an OLE compound file.</summary>
internal static class Workbook
{
    public static bool IsOne(byte[] bytes) => IsXlsx(bytes) || IsXls(bytes);

    public static List<Sheet> Sheets(byte[] bytes, string file) => Guarded(file, () => ListSheets(bytes, file));

    private static bool IsXlsx(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsXls(byte[] bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static List<Sheet> ListSheets(byte[] bytes, string file)
    {
        if (IsXlsx(bytes))
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            Archives.CheckSize(zip, file);
        }

        using var reader = Open(bytes);
        var sheets = new List<Sheet>();
        do
        {
            CheckSheetSize(reader, file);
            sheets.Add(new Sheet(reader.Name, Lines(bytes, sheetIndex: sheets.Count, file)));
        } while (reader.NextResult());
        return sheets;
    }

    private static void CheckSheetSize(IExcelDataReader sheet, string file)
    {
        long cells = (long)sheet.FieldCount * sheet.RowCount;
        if (sheet.FieldCount <= Limits.TableColumns && cells <= Limits.SheetCells)
            return;

        throw new InputException(
            new Origin($"{file} [{sheet.Name}]"),
            $"The sheet spans {sheet.RowCount:N0} rows and {sheet.FieldCount:N0} columns, "
                + $"and the limit is {Limits.TableColumns:N0} columns and {Limits.SheetCells:N0} cells. "
                + "Copy the table to a new workbook."
        );
    }

    private static IEnumerable<SheetLine> Lines(byte[] bytes, int sheetIndex, string file)
    {
        using var reader = Guarded(file, () => Open(bytes));
        for (int i = 0; i < sheetIndex; i++)
            Guarded(file, reader.NextResult);

        var merged = new MergedCells(reader.MergeCells ?? []);
        for (int row = 0; Guarded(file, reader.Read); row++)
        {
            var cells = Guarded(file, () => WorkbookCells.OfCurrentRow(reader));
            merged.Fill(row, cells);
            yield return new SheetLine(row + 1, cells);
        }
    }

    private static IExcelDataReader Open(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
    }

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
                "The workbook cannot be read: it is damaged, has a password, or is neither xlsx nor xls. "
                    + "Open it in a spreadsheet and save it again as xlsx."
            );
        }
    }
}
