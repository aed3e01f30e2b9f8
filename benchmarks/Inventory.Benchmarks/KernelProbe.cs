using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Gridding;

namespace Inventory.Benchmarks;

/// <summary>
/// Times the making of every value of every layer, into a buffer that is reused.
/// The weights and one layer are left as files, for the peer to use and to match.
/// </summary>
internal static class KernelProbe
{
    /// <summary>Far more than the caches hold.</summary>
    private const int CopiedValues = 1 << 25;

    public static JsonObject Of(EmissionField field)
    {
        var seconds = Timing.Medians(parallel => LayerSweep.Paint(field, parallel, scalar: false));

        var first = field.Sectors[0];
        SaveShares(first);
        SaveKilograms(field);
        List<double> values = [.. first.Tiles(new ParallelOptions()).SelectMany(tile => tile[0].ToArray())];
        Save("layer.bin", values);

        return new JsonObject
        {
            ["seconds"] = seconds,
            ["values"] = (long)values.Count * field.Sectors.Count * first.Pollutants,
            ["copy_seconds"] = TimePlainCopy(),
            ["copied_values"] = CopiedValues,
            ["lanes"] = Vector<double>.Count,
        };
    }

    /// <summary>A sparse matrix of cells × regions, as three columns.</summary>
    private static void SaveShares(Layer layer)
    {
        List<int> cells = [];
        List<int> regions = [];
        List<double> shares = [];
        for (int region = 0; region < layer.Loads.Count; region++)
        {
            foreach (var cell in layer.Loads[region].Footprint.Cells())
            {
                cells.Add((cell.Row * layer.Grid.Columns) + cell.Column);
                regions.Add(region);
                shares.Add(cell.Share);
            }
        }

        Save("cell.bin", cells);
        Save("region.bin", regions);
        Save("share.bin", shares);
    }

    /// <summary>By sector, then pollutant, then region.</summary>
    private static void SaveKilograms(EmissionField field)
    {
        List<double> kg = [];
        foreach (var layer in field.Sectors)
        {
            for (int p = 0; p < layer.Pollutants; p++)
                kg.AddRange(layer.Loads.Select(load => load.Kg[p]));
        }
        Save("kg.bin", kg);
    }

    private static JsonArray TimePlainCopy()
    {
        const int Half = CopiedValues / 2;
        double[] from = new double[CopiedValues];
        double[] to = new double[CopiedValues];
        Array.Fill(from, 1);
        void CopyHalf(int half) => Array.Copy(from, half * Half, to, half * Half, Half);

        return Timing.Medians(parallel => parallel.For(2, CopyHalf));
    }

    private static void Save<T>(string name, List<T> values)
        where T : unmanaged => File.WriteAllBytes(name, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(values)));
}
