using System.Collections.Concurrent;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Tests.Gridding;

namespace Inventory.Benchmarks;

/// <summary>Works out every layer of a field, with the planning of its tiles, and with no writer behind it.</summary>
internal static class LayerSweep
{
    private const int CellsPerTile = 1 << 14;

    /// <summary>Buffers are reused, so that their allocation is not what is timed.</summary>
    private static readonly ConcurrentBag<Buffers> Idle = [];

    public static void Paint(EmissionField field, ParallelOptions parallel, bool scalar) =>
        parallel.For(field.Sectors.Count, sector => Paint(field.Sectors[sector], scalar));

    private static void Paint(Layer layer, bool scalar)
    {
        var buffers = Idle.TryTake(out var idle) ? idle : new Buffers(new Tile(), new double[CellsPerTile]);
        var (tile, values) = buffers;
        foreach (var band in layer.Bands(CellsPerTile))
        {
            tile.Plan(layer, band.FirstRow, band.EndRow);
            for (int p = 0; p < layer.Pollutants; p++)
            {
                if (scalar)
                    ScalarKernel.Fill(tile, p, values);
                else
                    tile.Fill(p, values);
            }
        }
        Idle.Add(buffers);
    }

    private sealed record Buffers(Tile Tile, double[] Values);
}
