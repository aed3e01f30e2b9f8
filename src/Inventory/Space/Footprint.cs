using System.Diagnostics;
using System.Runtime.CompilerServices;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;

namespace Inventory.Space;

/// <summary>
/// Where one kilogram from one region goes under one proxy. Strips are in reading order from the south-west,
/// every share in them is above zero, and with <see cref="Outside"/> they add up to 1.
/// </summary>
internal sealed class Footprint(Strip[] strips, double[] weights, double outside)
{
    public Strip[] Strips => strips;

    /// <summary>The shares that the strips point to.</summary>
    public double[] Weights => weights;

    /// <summary>The share that falls beyond the grid.</summary>
    public double Outside => outside;

    /// <summary>The proxy's own total, which the shares are of.</summary>
    public double Amount { get; init; } = 1;

    /// <summary>The share of the region's area that the proxy has data for.</summary>
    public double Reached { get; init; } = 1;

    /// <summary>Everything in one cell or, given none, beyond the grid.</summary>
    public static Footprint At((int Column, int Row)? cell)
    {
        if (cell is not { } only)
            return new Footprint([], [], outside: 1);

        var strip = new Strip(only.Row, only.Column, Length: 1, Offset: 0, IsConstant: false);
        return new Footprint([strip], [1], outside: 0);
    }

    public Footprint Reaching(double share) => new(strips, weights, outside) { Amount = Amount, Reached = share };

    /// <summary>The strips from one row up to, but not including, another.</summary>
    public ReadOnlySpan<Strip> Between(int firstRow, int endRow)
    {
        if (strips.Length == 0 || strips[0].Row >= endRow || strips[^1].Row < firstRow)
            return [];

        return strips.AsSpan(FirstStripFrom(firstRow)..FirstStripFrom(endRow));
    }

    /// <summary>The share of a cell, counting from the strip's first.</summary>
    public double WeightAt(Strip strip, int cell) => weights[strip.OffsetOf(cell)];

    public double ShareOf(int column, int row)
    {
        foreach (var strip in Between(row, row + 1))
        {
            if (column >= strip.Column && column < strip.EndColumn)
                return WeightAt(strip, column - strip.Column);
        }
        return 0;
    }

    public IEnumerable<CellShare> Cells()
    {
        foreach (var strip in strips)
        {
            for (int i = 0; i < strip.Length; i++)
                yield return new CellShare(strip.Column + i, strip.Row, WeightAt(strip, i));
        }
    }

    /// <summary>The same shares, summed over blocks of so many cells a side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Footprint Coarsened(int block, Grid blocks)
    {
        var sums = new CellSums(blocks);
        sums.AddOutside(outside);
        foreach (var strip in strips)
        {
            int cell = 0;
            while (cell < strip.Length)
            {
                int column = strip.Column + cell;
                int end = Math.Min(strip.Length, cell + block - (column % block));
                sums.Add(column / block, strip.Row / block, ShareBetween(strip, cell, end));
                cell = end;
            }
        }
        return sums.ToFootprint() ?? throw new UnreachableException("The shares of a footprint add up to 1.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ShareBetween(Strip strip, int firstCell, int endCell)
    {
        if (strip.IsConstant)
            return weights[strip.Offset] * (endCell - firstCell);

        double share = 0;
        for (int i = firstCell; i < endCell; i++)
            share += weights[strip.Offset + i];
        return share;
    }

    /// <summary>The index of the first strip in this row or north of it.</summary>
    private int FirstStripFrom(int row)
    {
        int low = 0;
        int high = strips.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (strips[middle].Row < row)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
}
