using System.Runtime.CompilerServices;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Analysis.Baselines;

/// <summary>Boils an inventory down to a baseline. The maps come from the same tiles that the writers get.</summary>
internal static class BaselineMaker
{
    public const int TotalDigits = 10;

    public static Baseline Of(
        int year,
        string scenario,
        EmissionLedger ledger,
        EmissionField field,
        ParallelOptions parallel
    )
    {
        var maps = field.Sectors.SelectMany(layer => MapsOf(layer, field.Pollutants, parallel));
        return new Baseline(year, scenario, GridDefinition.Of(field.Grid), [.. TotalsOf(ledger)], [.. maps]);
    }

    /// <summary>The finaliser of SplitMix64. It is part of the baseline's format, and must not change.</summary>
    public static ushort Hash(int column, int row)
    {
        ulong z = (((ulong)row << 32) | (uint)column) + 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (ushort)(z ^ (z >> 31));
    }

    private static IEnumerable<BaselineTotal> TotalsOf(EmissionLedger ledger)
    {
        // Regions may spell a sector differently, and its totals must name it as its map does.
        var spelling = ledger.Sectors.ToDictionary(sector => sector, sector => sector.Text);

        var sums = ledger.SumBy(source => (source.Key.Region, source.Key.Sector));
        foreach (var ((region, sector), kg) in sums.OrderBy(sum => sum.Key))
        {
            for (int p = 0; p < kg.Length; p++)
            {
                var key = new TotalKey(region.Text, spelling[sector], ledger.Pollutants[p].Name);
                yield return new BaselineTotal(key, kg[p] with { Value = Rounding.ToDigits(kg[p].Value, TotalDigits) });
            }
        }
    }

    /// <summary>One for each pollutant that the sector emits.</summary>
    private static IEnumerable<MapPattern> MapsOf(
        Layer layer,
        IReadOnlyList<Pollutant> pollutants,
        ParallelOptions parallel
    )
    {
        PatternSums[] sums = [.. pollutants.Select(_ => new PatternSums())];
        var cells = new List<PatternCell>();
        foreach (var tile in layer.Tiles(parallel))
        {
            Locate(tile, layer.Grid, cells);
            for (int p = 0; p < sums.Length; p++)
                sums[p].Add(cells, tile[p].Span);
        }

        for (int p = 0; p < sums.Length; p++)
        {
            var key = new MapKey(layer.Sector.Text, pollutants[p].Name);
            if (sums[p].ToPattern(key, layer.OutsideKg(p)) is { } pattern)
                yield return pattern;
        }
    }

    /// <summary>Replaces the cells with those of the tile, in its order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Locate(Tile tile, Grid grid, List<PatternCell> cells)
    {
        const int Side = MapPattern.BlocksPerSide;

        cells.Clear();
        foreach (var (row, firstColumn, length, _) in tile.Strips)
        {
            int blockRow = row * Side / grid.Rows;
            for (int column = firstColumn; column < firstColumn + length; column++)
            {
                int block = (blockRow * Side) + (column * Side / grid.Columns);
                cells.Add(new PatternCell(column, row, Hash(column, row), (byte)block));
            }
        }
    }
}
