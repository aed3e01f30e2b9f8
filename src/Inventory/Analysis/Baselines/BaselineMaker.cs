using System.Runtime.CompilerServices;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Space.Grids;

namespace Inventory.Analysis.Baselines;

/// <summary>Boils an inventory down to a baseline. The maps come from the same tiles that the writers get.</summary>
internal static class BaselineMaker
{
    private const int Side = MapPattern.BlocksPerSide;

    public static Baseline Of(
        int year,
        string scenario,
        EmissionLedger ledger,
        EmissionField field,
        ParallelOptions parallel
    )
    {
        var spelling = ledger.Sectors.ToDictionary(sector => sector, sector => sector.Text);
        var totals = ledger
            .SumBy(s => (s.Key.Region, s.Key.Sector))
            .OrderBy(sum => sum.Key)
            .SelectMany(sum =>
                sum.Value.Select(
                    (kg, p) =>
                        new BaselineTotal(
                            sum.Key.Region.Text,
                            spelling[sum.Key.Sector],
                            ledger.Pollutants[p].Name,
                            kg with
                            {
                                Value = Significant(kg.Value, 10),
                            }
                        )
                )
            );
        return new Baseline(
            year,
            scenario,
            Define(field.Grid),
            [.. totals],
            [.. field.Sectors.SelectMany(layer => Patterns(layer, field, parallel))]
        );
    }

    /// <summary>The finaliser of SplitMix64. It is part of the baseline's format, and must not change.</summary>
    public static ushort Hash(int column, int row)
    {
        ulong z = (((ulong)row << 32) | (uint)column) + 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (ushort)(z ^ (z >> 31));
    }

    private static GridDefinition Define(Grid grid)
    {
        static double[] Tidy(params double[] numbers) =>
            Array.ConvertAll(numbers, n => Significant(Math.Round(n, 12), 12));
        return new(
            grid.Projection?.Kind.ToString().ToLowerInvariant() ?? "longitude-latitude",
            grid.Columns,
            grid.Rows,
            Tidy(grid.X.Min, grid.Y.Min, grid.X.Max, grid.Y.Max),
            grid.Projection is { } p
                ? Tidy(grid.Radius, p.Parallel1, p.Parallel2, p.CentralMeridian, p.Origin.Lon, p.Origin.Lat)
                : Tidy(grid.Radius)
        );
    }

    private static IEnumerable<MapPattern> Patterns(Layer layer, EmissionField field, ParallelOptions parallel)
    {
        Sums[] sums = [.. field.Pollutants.Select(_ => new Sums())];
        var cells = new List<Cell>();
        foreach (var tile in layer.Tiles(parallel))
        {
            Locate(tile, layer.Grid, cells);
            for (int p = 0; p < sums.Length; p++)
                sums[p].Add(cells, tile[p].Span);
        }

        for (int p = 0; p < sums.Length; p++)
        {
            var sum = sums[p];
            double inside = sum.Blocks.Sum(),
                outside = layer.OutsideKg(p);
            double Share(double kg) => Math.Round(kg / (inside + outside), 10) + 0.0;
            double Mean(double moment) => inside > 0 ? Math.Round(moment / inside, 6) : 0;
            if (inside + outside > 0)
            {
                yield return new MapPattern(
                    layer.Sector.Text,
                    field.Pollutants[p].Name,
                    Share(outside),
                    [Mean(sum.Columns), Mean(sum.Rows)],
                    Array.ConvertAll(sum.Blocks, Share),
                    [.. Enumerable.Range(0, MapPattern.Signs).Select(bit => Share(sum.Signed(bit)))]
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Locate(Tile tile, Grid grid, List<Cell> cells)
    {
        cells.Clear();
        foreach (var (row, first, length, _) in tile.Stretches)
        {
            for (int column = first; column < first + length; column++)
                cells.Add(
                    new Cell(
                        column,
                        row,
                        Hash(column, row),
                        (byte)((row * Side / grid.Rows * Side) + (column * Side / grid.Columns))
                    )
                );
        }
    }

    private static double Significant(double value, int digits) => Wording.Significant(value, digits) + 0.0;

    private readonly record struct Cell(int Column, int Row, ushort Hash, byte Block);

    /// <summary>Kilograms are binned by each byte of the hash, so that sixteen signed sums cost two additions a cell.</summary>
    private sealed class Sums
    {
        private readonly double[] _low = new double[256],
            _high = new double[256];

        public double[] Blocks { get; } = new double[Side * Side];

        /// <summary>Σ kg × column.</summary>
        public double Columns { get; private set; }

        /// <summary>Σ kg × row.</summary>
        public double Rows { get; private set; }

        public double Signed(int bit) =>
            (bit < 8 ? _low : _high).Select((kg, bin) => ((bin >> (bit % 8)) & 1) == 0 ? kg : -kg).Sum();

        /// <summary>The long sums are taken a tile at a time, which keeps their rounding far below the digits that are stored.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(List<Cell> cells, ReadOnlySpan<double> kg)
        {
            Span<double> blocks = stackalloc double[Side * Side];
            double columns = 0,
                rows = 0;
            for (int i = 0; i < kg.Length; i++)
            {
                var cell = cells[i];
                _low[cell.Hash & 255] += kg[i];
                _high[cell.Hash >> 8] += kg[i];
                blocks[cell.Block] += kg[i];
                columns += kg[i] * cell.Column;
                rows += kg[i] * cell.Row;
            }
            for (int b = 0; b < blocks.Length; b++)
                Blocks[b] += blocks[b];
            (Columns, Rows) = (Columns + columns, Rows + rows);
        }
    }
}
