using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Parquet;
using Parquet.Schema;
using Parquet.Serialization;

namespace Inventory.Formats.Parquet;

/// <summary>A Parquet file as a table. Its column names count as line 1, so rows have the lines that they would have in CSV.</summary>
internal static class ParquetTable
{
    public static bool IsOne(byte[] bytes) => bytes.AsSpan().StartsWith("PAR1"u8);

    public static Sheet Sheet(byte[] bytes, string file)
    {
        var (names, groups) = Guarded(file, async () =>
        {
            await using var reader = await ParquetReader.CreateAsync(new MemoryStream(bytes)).ConfigureAwait(false);
            return (
                reader.Schema.Fields.OfType<DataField>().Select(f => f.Name).ToArray(),
                reader.Metadata!.RowGroups.ToList()
            );
        });
        if (
            groups.Sum(g => (double)g.NumRows) > Limits.TableRows
            || names.Length > Limits.TableColumns
            || groups.Sum(g => (double)g.TotalByteSize) > Limits.FileBytes
        )
            throw new InputException(
                new Origin(file),
                $"The table has more than {Limits.TableRows:N0} rows or {Limits.TableColumns:N0} columns, or unpacks to more than {Limits.FileBytes >> 20:N0} MiB. Split it by year or by sector."
            );
        return new Sheet(null, Lines(bytes, names, groups.Count, file));
    }

    private static IEnumerable<Line> Lines(byte[] bytes, string[] names, int groups, string file)
    {
        int line = 1;
        yield return new Line(line, Array.ConvertAll(names, name => new Cell(name)));
        for (int group = 0; group < groups; group++)
        {
            foreach (
                var row in Guarded(file, () =>
                    ParquetSerializer.DeserializeUntypedAsync(new MemoryStream(bytes), null, group)
                ).Data
            )
                yield return new Line(++line, Array.ConvertAll(names, name => CellOf(row.GetValueOrDefault(name))));
        }
    }

    private static Cell CellOf(object? value) =>
        value switch
        {
            null => Cell.Blank,
            string text => new(text.Trim()),
            DateTime or DateOnly => new(((IFormattable)value).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            IFormattable number => new(number.ToString(null, CultureInfo.InvariantCulture), CellKind.Number),
            _ => new(value.ToString() ?? ""),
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
                $"The Parquet file cannot be read ({e.Message.TrimEnd('.')}). Write it again with plain columns of text and numbers."
            );
        }
    }
}
