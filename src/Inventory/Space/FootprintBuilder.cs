using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Space;

/// <summary>Collects weights in reading order, in any unit, and turns them into shares.</summary>
internal sealed class FootprintBuilder
{
    /// <summary>Shorter constant stretches join the slice beside them, which spares the kernel a run.</summary>
    private const int ShortestConstant = 64;

    private readonly List<Strip> _runs = [];
    private readonly List<double> _weights = [];

    /// <summary>The weight on the grid so far, and what rounding has dropped from that sum.</summary>
    private double _sum,
        _lost;

    /// <summary>Brings weights that are in no order, and several to a cell, into reading order. Sorting by weight too makes the sums independent of that order.</summary>
    public static IEnumerable<(int Row, int Column, double Weight)> Summed(
        List<(int Row, int Column, double Weight)> cells
    )
    {
        cells.Sort();
        for (int i = 0; i < cells.Count; )
        {
            var (row, column, weight) = cells[i++];
            for (; i < cells.Count && cells[i].Row == row && cells[i].Column == column; i++)
                weight += cells[i].Weight;
            yield return (row, column, weight);
        }
    }

    /// <summary>Gives each of <paramref name="length"/> cells the same weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int row, int column, int length, double weight)
    {
        if (!(weight > 0))
            return;
        double added = weight * length,
            sum = _sum + added;
        _lost += _sum >= added ? _sum - sum + added : added - sum + _sum;
        _sum = sum;

        bool constant = length >= ShortestConstant;
        var runs = CollectionsMarshal.AsSpan(_runs);
        if (
            !constant
            && runs.Length > 0
            && runs[^1] is { IsConstant: false } last
            && last.Row == row
            && last.Column + last.Length == column
        )
            runs[^1] = last with { Length = last.Length + length };
        else
            _runs.Add(new Strip(row, column, length, _weights.Count, constant));
        for (int i = constant ? 1 : length; i > 0; i--)
            _weights.Add(weight);
    }

    /// <summary>Null if there is no weight at all, on the grid or beyond it.</summary>
    public Footprint? Build(double outside)
    {
        double total = _sum + _lost + outside;
        if (!(total > 0))
            return null;
        double[] shares = [.. _weights];
        for (int i = 0; i < shares.Length; i++)
            shares[i] /= total;
        return new Footprint([.. _runs], shares, outside / total) { Amount = total };
    }
}
