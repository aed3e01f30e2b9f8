using System.Collections.Concurrent;
using Inventory.Diagnostics;
using Inventory.Gridding;

namespace Inventory.Benchmarks;

/// <summary>Works out every layer of a field, with the planning of its tiles, and with no writer behind it.</summary>
internal static class LayerSweep
{
    private const int CellsPerTile = 1 << 14;

    private static readonly ConcurrentBag<(Tile Tile, double[] Values)> Idle = [];

    public static void Paint(EmissionField field, ParallelOptions parallel, bool scalar) =>
        parallel.For(field.Sectors.Count, sector =>
        {
            var layer = field.Sectors[sector];
            var (tile, values) = Idle.TryTake(out var used) ? used : (new Tile(), new double[CellsPerTile]);
            foreach (var (first, end) in layer.Bands(CellsPerTile))
            {
                tile.Plan(layer, first, end);
                for (int p = 0; p < layer.Pollutants; p++)
                    tile.Fill(p, values, scalar);
            }
            Idle.Add((tile, values));
        });
}
