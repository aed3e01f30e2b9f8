using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Space;

/// <summary>Collects weights in reading order, in any unit, and turns them into shares.</summary>
internal sealed class FootprintBuilder
{
    /// <summary>
    /// Fewer equal cells than this get a weight each and join the strip beside them, which spares the kernel a stroke.
    /// </summary>
    private const int ShortestConstant = 64;

    private readonly List<Strip> _strips = [];
    private readonly List<double> _weights = [];

    /// <summary>The weight on the grid so far.</summary>
    private double _sum;

    /// <summary>What rounding has dropped from that sum.</summary>
    private double _lost;

    /// <summary>Gives each of <paramref name="length"/> cells the same weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int row, int column, int length, double weight)
    {
        if (!(weight > 0))
            return;

        AddToSum(weight * length);
        if (length >= ShortestConstant)
        {
            _strips.Add(new Strip(row, column, length, _weights.Count, IsConstant: true));
            _weights.Add(weight);
            return;
        }

        ExtendOrStartStrip(row, column, length);
        for (int i = 0; i < length; i++)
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
        return new Footprint([.. _strips], shares, outside / total) { Amount = total };
    }

    /// <summary>Neumaier's compensated summation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToSum(double added)
    {
        double sum = _sum + added;
        _lost += _sum >= added ? _sum - sum + added : added - sum + _sum;
        _sum = sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ExtendOrStartStrip(int row, int column, int length)
    {
        if (_strips.Count > 0)
        {
            ref var last = ref CollectionsMarshal.AsSpan(_strips)[^1];
            if (!last.IsConstant && last.Row == row && last.EndColumn == column)
            {
                last = last with { Length = last.Length + length };
                return;
            }
        }
        _strips.Add(new Strip(row, column, length, _weights.Count, IsConstant: false));
    }
}
