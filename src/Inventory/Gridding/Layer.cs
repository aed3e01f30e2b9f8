using Inventory.Quantities;
using Inventory.Space;
using Inventory.Space.Grids;

namespace Inventory.Gridding;

/// <summary>
/// One sector, or all together, in factored form: a cell's value is Σ kg × share over the loads, in their order.
/// </summary>
internal sealed class Layer(Name sector, Grid grid, int pollutants, IReadOnlyList<Load> loads)
{
    /// <summary>Bounds the tile's bitmap where emitting cells are few and far between.</summary>
    private const int MostCellsSpanned = 1 << 24;

    /// <summary>Blank for all sectors together.</summary>
    public Name Sector => sector;

    public Grid Grid => grid;

    public int Pollutants => pollutants;

    public IReadOnlyList<Load> Loads => loads;

    /// <summary>
    /// Loads that share a footprint become one, so a sum of sectors costs no more than its distinct footprints.
    /// </summary>
    public static Layer Sum(Name sector, Grid grid, int pollutants, IEnumerable<Load> loads)
    {
        var merged = loads.GroupBy(load => load.Footprint).Select(alike => Merged(alike, pollutants));
        var emitting = merged.Where(load => Array.Exists(load.Kg, kg => kg > 0));
        return new Layer(sector, grid, pollutants, [.. emitting]);
    }

    public double OutsideKg(int pollutant) => loads.Sum(load => load.Kg[pollutant] * load.Footprint.Outside);

    public double InsideKg(int pollutant) => loads.Sum(load => load.Kg[pollutant] * (1 - load.Footprint.Outside));

    /// <summary>For each row, no fewer than the cells that emit.</summary>
    public int[] CellsByRow()
    {
        int[] cells = new int[grid.Rows];
        foreach (var load in loads)
        {
            foreach (var strip in load.Footprint.Strips)
                cells[strip.Row] = Math.Min(grid.Columns, cells[strip.Row] + strip.Length);
        }
        return cells;
    }

    /// <summary>
    /// Bands of whole rows, each with about this many emitting cells. Rows where nothing emits may be in none.
    /// </summary>
    public List<RowBand> Bands(int cellsPerBand)
    {
        int[] cellsByRow = CellsByRow();
        var bands = new List<RowBand>();
        int row = 0;
        while (row < cellsByRow.Length)
        {
            if (cellsByRow[row] == 0)
            {
                row++;
                continue;
            }

            var band = BandFrom(row, cellsByRow, cellsPerBand);
            bands.Add(band);
            row = band.EndRow;
        }
        return bands;
    }

    private static Load Merged(IGrouping<Footprint, Load> alike, int pollutants)
    {
        var kg = Enumerable.Range(0, pollutants).Select(pollutant => alike.Sum(load => load.Kg[pollutant]));
        return new Load(alike.Key, [.. kg]);
    }

    /// <summary>One row, and as many more as fit.</summary>
    private RowBand BandFrom(int firstRow, int[] cellsByRow, int cellsPerBand)
    {
        long emitting = cellsByRow[firstRow];
        int row = firstRow + 1;
        for (; row < cellsByRow.Length; row++)
        {
            emitting += cellsByRow[row];
            long spanned = (long)(row + 1 - firstRow) * grid.Columns;
            if (emitting > cellsPerBand || spanned > MostCellsSpanned)
                break;
        }
        return new RowBand(firstRow, row);
    }
}
