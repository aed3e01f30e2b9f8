using System.Diagnostics;
using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Parquet;
using Parquet.Schema;

namespace Inventory.Benchmarks;

/// <summary>
/// Parquet.Net with its defaults, on two threads, writing a build's grid files from columns that are already in memory.
/// All files get the columns of the total, since those of every sector would not fit; they compress alike.
/// </summary>
internal static class ParquetAlone
{
    public static JsonObject Of(EmissionField field)
    {
        var cells = new CellColumns(field.Grid);
        var groups = new List<(int[][] Whole, double[][] Real)>();
        foreach (var tile in field.Total.Tiles(new ParallelOptions()))
        {
            cells.Describe(tile);
            groups.Add(
                (
                    [cells.Column.ToArray(), cells.Row.ToArray()],
                    [
                        cells.Lon.ToArray(),
                        cells.Lat.ToArray(),
                        cells.Area.ToArray(),
                        .. field.Pollutants.Select((_, p) => tile[p].ToArray()),
                    ]
                )
            );
        }

        var folder = Directory.CreateDirectory("alone");
        long start = Stopwatch.GetTimestamp();
        new ParallelOptions { MaxDegreeOfParallelism = 2 }.For(field.Sectors.Count + 1, file =>
            Write(Path.Combine(folder.FullName, $"{file}.parquet"), groups).GetAwaiter().GetResult()
        );
        var result = new JsonObject
        {
            ["seconds"] = Stopwatch.GetElapsedTime(start).TotalSeconds,
            ["bytes"] = folder.GetFiles().Sum(f => f.Length),
        };
        folder.Delete(recursive: true);
        return result;
    }

    private static async Task Write(string path, List<(int[][] Whole, double[][] Real)> groups)
    {
        DataField[] fields =
        [
            new DataField<int>("col"),
            new DataField<int>("row"),
            .. groups[0].Real.Select((_, i) => new DataField<double>($"column{i}")),
        ];
        await using var stream = File.Create(path);
        await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream);
        foreach (var (whole, real) in groups)
        {
            using var group = writer.CreateRowGroup();
            for (int i = 0; i < whole.Length; i++)
                await group.WriteAsync<int>(fields[i], whole[i]);
            for (int i = 0; i < real.Length; i++)
                await group.WriteAsync<double>(fields[whole.Length + i], real[i]);
        }
    }
}
