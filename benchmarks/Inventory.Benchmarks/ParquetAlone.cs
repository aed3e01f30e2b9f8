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
        var groups = RowGroupsOf(field);
        var folder = Directory.CreateDirectory("alone");
        void WriteFile(int number) =>
            Write(Path.Combine(folder.FullName, $"{number}.parquet"), groups).GetAwaiter().GetResult();

        int files = field.Sectors.Count + 1;
        double seconds = Timing.Seconds(() => Timing.TwoThreads.For(files, WriteFile));
        long bytes = folder.GetFiles().Sum(file => file.Length);
        folder.Delete(recursive: true);

        return new JsonObject { ["seconds"] = seconds, ["bytes"] = bytes };
    }

    private static List<RowGroup> RowGroupsOf(EmissionField field)
    {
        var cells = new CellColumns(field.Grid);
        var groups = new List<RowGroup>();
        foreach (var tile in field.Total.Tiles(new ParallelOptions()))
        {
            cells.Describe(tile);
            var kg = field.Pollutants.Select((_, p) => tile[p].ToArray());
            int[][] integers = [cells.Column.ToArray(), cells.Row.ToArray()];
            double[][] reals = [cells.Lon.ToArray(), cells.Lat.ToArray(), cells.Area.ToArray(), .. kg];
            groups.Add(new RowGroup(integers, reals));
        }
        return groups;
    }

    private static async Task Write(string path, List<RowGroup> groups)
    {
        DataField[] fields =
        [
            new DataField<int>("col"),
            new DataField<int>("row"),
            .. groups[0].Reals.Select((_, i) => new DataField<double>($"column{i}")),
        ];

        await using var stream = File.Create(path);
        await using var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), stream);
        foreach (var (integers, reals) in groups)
        {
            using var group = writer.CreateRowGroup();
            for (int i = 0; i < integers.Length; i++)
                await group.WriteAsync<int>(fields[i], integers[i]);
            for (int i = 0; i < reals.Length; i++)
                await group.WriteAsync<double>(fields[integers.Length + i], reals[i]);
        }
    }

    /// <summary>The columns of one tile.</summary>
    private sealed record RowGroup(int[][] Integers, double[][] Reals);
}
