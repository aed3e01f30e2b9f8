using System.Runtime.CompilerServices;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;

namespace Inventory.Space;

/// <summary>
/// Where one kilogram from one region goes under one proxy. Runs are in reading order from the south-west,
/// every share in them is above zero, and with <see cref="Outside"/> they add up to 1.
/// </summary>
internal sealed class Footprint(Strip[] runs, double[] weights, double outside)
{
    public Strip[] Strips => runs;

    public double[] Weights => weights;

    /// <summary>The share that falls beyond the grid.</summary>
    public double Outside => outside;

    /// <summary>The proxy's own total, which the shares are of.</summary>
    public double Amount { get; init; } = 1;

    public static Footprint At((int Column, int Row)? cell) =>
        cell is var (column, row) ? new([new Strip(row, column, 1, 0, false)], [1], 0) : new([], [], 1);

    /// <summary>The runs from one row up to, but not including, another.</summary>
    public ReadOnlySpan<Strip> Between(int firstRow, int endRow) =>
        runs.Length == 0 || runs[0].Row >= endRow || runs[^1].Row < firstRow
            ? []
            : runs.AsSpan(FirstAt(firstRow)..FirstAt(endRow));

    public double WeightAt(Strip run, int cell) => weights[run.IsConstant ? run.Offset : run.Offset + cell];

    /// <summary>The same shares, summed over blocks of so many cells a side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Footprint Coarsened(int block, Grid blocks)
    {
        var sums = new CellSums(blocks);
        sums.AddOutside(outside);
        foreach (var run in runs)
        {
            for (int cell = 0, end; cell < run.Length; cell = end)
            {
                end = Math.Min(run.Length, cell + block - ((run.Column + cell) % block));
                double share = run.IsConstant ? weights[run.Offset] * (end - cell) : 0;
                for (int i = cell; !run.IsConstant && i < end; i++)
                    share += weights[run.Offset + i];
                sums.Add((run.Column + cell) / block, run.Row / block, share);
            }
        }
        return sums.ToFootprint()!;
    }

    public double ShareOf(int column, int row)
    {
        foreach (var run in Between(row, row + 1))
        {
            if (column >= run.Column && column < run.Column + run.Length)
                return WeightAt(run, column - run.Column);
        }
        return 0;
    }

    public IEnumerable<(int Column, int Row, double Share)> Cells() =>
        runs.SelectMany(run =>
            Enumerable.Range(0, run.Length).Select(i => (run.Column + i, run.Row, WeightAt(run, i)))
        );

    private int FirstAt(int row)
    {
        int low = 0,
            high = runs.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = runs[middle].Row < row ? (middle + 1, high) : (low, middle);
        }
        return low;
    }
}
