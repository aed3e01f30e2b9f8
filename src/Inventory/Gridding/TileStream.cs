using Inventory.Diagnostics;

namespace Inventory.Gridding;

/// <summary>Works out a layer tile by tile, from south to north, while spare threads prepare the tiles ahead.</summary>
internal static class TileStream
{
    /// <summary>
    /// 8 MB a tile, whatever the number of pollutants. It must not depend on the threads:
    /// tiles become Parquet row groups, and they set the order of the balance's sums.
    /// </summary>
    private const int ValuesPerTile = 1 << 20;

    private const int FewestCellsPerTile = 1 << 12;
    private const int MostCellsPerTile = 1 << 17;
    private const int MostTilesAtOnce = 4;

    /// <summary>A tile is valid until the next is asked for.</summary>
    public static IEnumerable<Tile> Tiles(this Layer layer, ParallelOptions parallel)
    {
        int cellsPerTile = ValuesPerTile / Math.Max(1, layer.Pollutants);
        var bands = layer.Bands(Math.Clamp(cellsPerTile, FewestCellsPerTile, MostCellsPerTile));

        // The bands take these in turn.
        var tiles = new Tile[Math.Min(parallel.Threads(), MostTilesAtOnce)];
        Tile Make(int band)
        {
            var tile = tiles[band % tiles.Length] ??= new Tile();
            tile.Plan(layer, bands[band].FirstRow, bands[band].EndRow);
            tile.FillAll(layer.Pollutants);
            return tile;
        }

        // This thread makes the first band, and all of them if there is no thread to spare.
        bool worksAhead = tiles.Length > 1;
        var ahead = new Queue<Task<Tile>>();
        int started = 1;
        for (int band = 0; band < bands.Count; band++)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            int endOfReach = Math.Min(bands.Count, band + tiles.Length);
            while (worksAhead && started < endOfReach)
            {
                int next = started++;
                ahead.Enqueue(Task.Run(() => Make(next)));
            }

            yield return worksAhead && band > 0 ? ahead.Dequeue().GetAwaiter().GetResult() : Make(band);
        }
    }

    /// <summary>Passes the tiles on, adding up each pollutant's kilograms as they go by.</summary>
    public static IEnumerable<Tile> Summing(this IEnumerable<Tile> tiles, double[] kg)
    {
        foreach (var tile in tiles)
        {
            for (int p = 0; p < kg.Length; p++)
                kg[p] += Kernel.Sum(tile[p].Span);
            yield return tile;
        }
    }
}
