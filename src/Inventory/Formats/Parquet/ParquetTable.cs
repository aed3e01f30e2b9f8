using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using Parquet.Serialization;

namespace Inventory.Formats.Parquet;

/// <summary>
/// A Parquet file as a table. Its column names count as line 1, so rows have the lines that they would have in CSV.
/// </summary>
internal static class ParquetTable
{
    private const string DateFormat = "yyyy-MM-dd";

    public static bool IsOne(byte[] bytes) => bytes.AsSpan().StartsWith("PAR1"u8);

    public static Sheet Sheet(byte[] bytes, string file)
    {
        var footer = Guarded(file, () => ReadFooter(bytes));
        CheckSize(footer, file);
        return new Sheet(null, Lines(bytes, footer, file));
    }

    private static async Task<Footer> ReadFooter(byte[] bytes)
    {
        await using var reader = await ParquetReader.CreateAsync(new MemoryStream(bytes)).ConfigureAwait(false);
        var plainColumns = reader.Schema.Fields.OfType<DataField>();
        return new Footer([.. plainColumns.Select(column => column.Name)], [.. reader.Metadata!.RowGroups]);
    }

    private static void CheckSize(Footer footer, string file)
    {
        double rows = footer.RowGroups.Sum(group => (double)group.NumRows);
        double bytes = footer.RowGroups.Sum(group => (double)group.TotalByteSize);
        if (rows <= Limits.TableRows && footer.Columns.Length <= Limits.TableColumns && bytes <= Limits.FileBytes)
            return;

        throw new InputException(
            new Origin(file),
            $"The table has more than {Limits.TableRows:N0} rows or {Limits.TableColumns:N0} columns, "
                + $"or unpacks to more than {Limits.FileBytes >> 20:N0} MiB. Split it by year or by sector."
        );
    }

    private static IEnumerable<SheetLine> Lines(byte[] bytes, Footer footer, string file)
    {
        int line = 1;
        yield return new SheetLine(line, Array.ConvertAll(footer.Columns, name => new SheetCell(name)));

        for (int group = 0; group < footer.RowGroups.Count; group++)
        {
            var rows = Guarded(file, () =>
                ParquetSerializer.DeserializeUntypedAsync(new MemoryStream(bytes), null, group)
            );
            foreach (var row in rows.Data)
            {
                line++;
                var cells = Array.ConvertAll(footer.Columns, name => CellOf(row.GetValueOrDefault(name)));
                yield return new SheetLine(line, cells);
            }
        }
    }

    private static SheetCell CellOf(object? value) =>
        value switch
        {
            null => SheetCell.Blank,
            string text => new SheetCell(text.Trim()),
            DateTime time => new SheetCell(time.ToString(DateFormat, CultureInfo.InvariantCulture)),
            DateOnly date => new SheetCell(date.ToString(DateFormat, CultureInfo.InvariantCulture)),
            IFormattable number => new SheetCell(number.ToString(null, CultureInfo.InvariantCulture), CellKind.Number),
            _ => new SheetCell(value.ToString() ?? ""),
        };

    private static T Guarded<T>(string file, Func<Task<T>> read)
    {
        try
        {
            return read().GetAwaiter().GetResult();
        }
        catch (Exception e) when (Damage.MayCause(e))
        {
            throw new InputException(
                new Origin(file),
                $"The Parquet file cannot be read ({e.Message.TrimEnd('.')}). "
                    + "Write it again with plain columns of text and numbers."
            );
        }
    }

    private sealed record Footer(string[] Columns, List<RowGroup> RowGroups);
}
