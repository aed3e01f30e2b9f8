namespace Inventory.Formats.NetCdf;

/// <summary>A box of a variable's values: along each dimension, so many from a first index.</summary>
internal readonly ref struct NetCdfBox(ReadOnlySpan<int> start, ReadOnlySpan<int> count)
{
    public ReadOnlySpan<int> Start { get; } = start;

    public ReadOnlySpan<int> Count { get; } = count;

    public int Rank => Count.Length;

    /// <summary>The first index past the box.</summary>
    public int End(int dimension) => Start[dimension] + Count[dimension];

    /// <summary>The number of values in the box, which must lie within the variable.</summary>
    public int SizeWithin(NetCdfInputVariable variable)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(Start.Length, variable.Dimensions.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(Count.Length, variable.Dimensions.Count);
        int size = 1;
        for (int d = 0; d < Rank; d++)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(Start[d]);
            ArgumentOutOfRangeException.ThrowIfNegative(Count[d]);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(Count[d], variable.Dimensions[d].Length - Start[d]);
            size = checked(size * Count[d]);
        }
        return size;
    }

    /// <summary>The number of the box's values that come before an index, last dimension fastest.</summary>
    public int OffsetOf(ReadOnlySpan<int> index)
    {
        int offset = 0;
        for (int d = 0; d < Rank; d++)
            offset = (offset * Count[d]) + index[d] - Start[d];
        return offset;
    }

    /// <summary>
    /// Steps an index through as many of the leading dimensions as it has, the last of them fastest.
    /// False once it has wrapped round to the start.
    /// </summary>
    public bool Advance(Span<int> index)
    {
        for (int d = index.Length - 1; d >= 0; d--)
        {
            index[d]++;
            if (index[d] < End(d))
                return true;
            index[d] = Start[d];
        }
        return false;
    }
}
