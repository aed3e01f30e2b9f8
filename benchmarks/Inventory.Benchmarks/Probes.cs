using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Space;
using Inventory.Space.Proxies;

namespace Inventory.Benchmarks;

/// <summary>Times one piece of the engine on the China workload, and prints JSON. Settings are KEY=VALUE, as for --set.</summary>
internal static class Probes
{
    public static int Run(string name, string[] settings)
    {
        var china = Workload.Compile(
            settings.Select(s => s.Split('=', 2)).Aggregate(Workload.China(0.1), (recipe, s) => recipe.With(s[0], s[1]))
        );
        Console.WriteLine(
            name switch
            {
                "coverage" => Coverage(china),
                "kernel" => Kernel(china.Field),
                _ => ParquetAlone.Of(china.Field),
            }
        );
        return 0;
    }

    /// <summary>The median on one thread and on two, after a round to warm up.</summary>
    public static JsonArray Seconds(Action<ParallelOptions> work, int rounds = 7) =>
        new([
            .. Enumerable
                .Range(1, 2)
                .Select(threads =>
                {
                    double Once()
                    {
                        long start = Stopwatch.GetTimestamp();
                        work(new ParallelOptions { MaxDegreeOfParallelism = threads });
                        return Stopwatch.GetElapsedTime(start).TotalSeconds;
                    }
                    return (JsonNode)
                        Enumerable.Range(0, rounds + 1).Select(_ => Once()).Skip(1).Order().ElementAt(rounds / 2);
                }),
        ]);

    private static JsonObject Coverage(Compilation china)
    {
        var (regions, grid) = (china.Regions.All, china.Field.Grid);
        Footprint?[] footprints = [];
        var seconds = Seconds(
            parallel => footprints = AreaProxy.Instance.Spread(regions, grid, parallel, new ProblemList()),
            21
        );
        return new JsonObject
        {
            ["seconds"] = seconds,
            ["m2"] = new JsonObject(
                regions.Zip(footprints, (r, f) => KeyValuePair.Create<string, JsonNode?>(r.Id.Text, f!.Amount))
            ),
        };
    }

    /// <summary>Every value of every layer is made, into a buffer that is reused. The weights and one layer are left as files, for the peer to use and to match.</summary>
    private static JsonObject Kernel(EmissionField field)
    {
        var seconds = Seconds(parallel => LayerSweep.Paint(field, parallel, scalar: false));
        var first = field.Sectors[0];
        var cells = first
            .Loads.SelectMany(
                (load, region) =>
                    load
                        .Footprint.Cells()
                        .Select(c => (Cell: (c.Row * field.Grid.Columns) + c.Column, Region: region, c.Share))
            )
            .ToList();
        Save("cell.bin", cells.ConvertAll(c => c.Cell));
        Save("region.bin", cells.ConvertAll(c => c.Region));
        Save("share.bin", cells.ConvertAll(c => c.Share));
        Save(
            "kg.bin",
            [
                .. field.Sectors.SelectMany(layer =>
                    Enumerable.Range(0, layer.Pollutants).SelectMany(p => layer.Loads.Select(load => load.Kg[p]))
                ),
            ]
        );
        List<double> values = [.. first.Tiles(new ParallelOptions()).SelectMany(tile => tile[0].ToArray())];
        Save("layer.bin", values);

        // A plain copy between two arrays that are far larger than the caches.
        double[] from = new double[1 << 25],
            to = new double[1 << 25];
        Array.Fill(from, 1);
        var copying = Seconds(parallel =>
            parallel.For(2, half => Array.Copy(from, half << 24, to, half << 24, 1 << 24))
        );
        return new JsonObject
        {
            ["seconds"] = seconds,
            ["values"] = (long)values.Count * field.Sectors.Count * first.Pollutants,
            ["copy_seconds"] = copying,
            ["copied_values"] = from.Length,
            ["lanes"] = System.Numerics.Vector<double>.Count,
        };
    }

    private static void Save<T>(string name, List<T> values)
        where T : unmanaged => File.WriteAllBytes(name, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(values)));
}
