using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Space;
using Inventory.Space.Proxies;

namespace Inventory.Benchmarks;

/// <summary>Times one piece of the engine on the China workload, and prints JSON.</summary>
internal static class Probes
{
    /// <param name="name">The piece: coverage, kernel or parquet.</param>
    /// <param name="settings">Each is KEY=VALUE, as for --set.</param>
    public static void Print(string name, string[] settings)
    {
        var recipe = Workload.China(0.1);
        foreach (string setting in settings)
        {
            string[] keyAndValue = setting.Split('=', 2);
            recipe = recipe.With(keyAndValue[0], keyAndValue[1]);
        }

        var china = Workload.Compile(recipe);
        var figures = name switch
        {
            "coverage" => Coverage(china),
            "kernel" => KernelProbe.Of(china.Field),
            _ => ParquetAlone.Of(china.Field),
        };
        Console.WriteLine(figures);
    }

    /// <summary>Gives each region's area too, for the peer to match.</summary>
    private static JsonObject Coverage(Compilation china)
    {
        var regions = china.Regions.All;
        Footprint?[] footprints = [];
        void Cover(ParallelOptions parallel) =>
            footprints = AreaProxy.Instance.Spread(regions, china.Field.Grid, parallel, new ProblemList());

        var seconds = Timing.Medians(Cover, rounds: 21);

        var areas = new JsonObject();
        foreach (var (region, footprint) in regions.Zip(footprints))
            areas.Add(region.Id.Text, footprint?.Amount);
        return new JsonObject { ["seconds"] = seconds, ["m2"] = areas };
    }
}
