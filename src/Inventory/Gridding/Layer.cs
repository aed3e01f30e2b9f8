using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Gridding;

/// <summary>One sector, or all together, in factored form: a cell's value is Σ kg × share over the loads, in their order.</summary>
internal sealed class Layer(Name sector, Grid grid, int pollutants, IReadOnlyList<Load> loads)
{
    /// <summary>Bounds the tile's bitmap where emitting cells are few and far between.</summary>
    private const int MostCellsSpanned = 1 << 24;

    /// <summary>Blank for all sectors together.</summary>
    public Name Sector => sector;

    public Grid Grid => grid;

    public int Pollutants => pollutants;

    public IReadOnlyList<Load> Loads => loads;

    /// <summary>Loads that share a footprint become one, so a sum of sectors costs no more than its distinct footprints.</summary>
    public static Layer Sum(Name sector, Grid grid, int pollutants, IEnumerable<Load> loads) =>
        new(
            sector,
            grid,
            pollutants,
            [
                .. loads
                    .GroupBy(l => l.Footprint)
                    .Select(same => new Load(
                        same.Key,
                        [.. Enumerable.Range(0, pollutants).Select(p => same.Sum(l => l.Kg[p]))]
                    ))
                    .Where(l => Array.Exists(l.Kg, kg => kg > 0)),
            ]
        );

    public double OutsideKg(int pollutant) => loads.Sum(l => l.Kg[pollutant] * l.Footprint.Outside);

    public double InsideKg(int pollutant) => loads.Sum(l => l.Kg[pollutant] * (1 - l.Footprint.Outside));

    /// <summary>For each row, no fewer than the cells that emit.</summary>
    public int[] CellsByRow()
    {
        int[] cells = new int[grid.Rows];
        foreach (var load in loads)
        {
            foreach (var run in load.Footprint.Strips)
                cells[run.Row] = Math.Min(grid.Columns, cells[run.Row] + run.Length);
        }
        return cells;
    }

    /// <summary>Bands of whole rows, each with about this many emitting cells. Rows where nothing emits may be in none.</summary>
    public List<(int FirstRow, int EndRow)> Bands(int cellsPerBand)
    {
        int[] cells = CellsByRow();
        var bands = new List<(int, int)>();
        for (int row = 0; row < cells.Length; )
        {
            int first = row++;
            if (cells[first] == 0)
                continue;
            for (
                long count = cells[first];
                row < cells.Length
                    && count + cells[row] <= cellsPerBand
                    && (long)(row + 1 - first) * grid.Columns <= MostCellsSpanned;
                row++
            )
                count += cells[row];
            bands.Add((first, row));
        }
        return bands;
    }
}
