namespace Inventory.Formats.NetCdf;

/// <summary>A decoded chunk: the samples of a box of a variable, in this machine's byte order.</summary>
internal sealed class HdfChunk(SampleType type, NetCdfBox extent, byte[] bytes)
{
    private readonly int[] _start = extent.Start.ToArray();
    private readonly int[] _count = extent.Count.ToArray();

    private NetCdfBox Extent => new(_start, _count);

    public bool LiesWithin(NetCdfBox box)
    {
        for (int d = 0; d < box.Rank; d++)
        {
            if (Extent.Start[d] < box.Start[d] || Extent.End(d) > box.End(d))
                return false;
        }
        return true;
    }

    /// <summary>Whether it meets a box in the last two dimensions, which are those of the map.</summary>
    public bool MeetsOnMap(NetCdfBox box)
    {
        for (int d = Math.Max(0, box.Rank - 2); d < box.Rank; d++)
        {
            if (Extent.Start[d] >= box.End(d) || box.Start[d] >= Extent.End(d))
                return false;
        }
        return true;
    }

    /// <summary>Fills those of a box's values that lie in the chunk. There must be some.</summary>
    public void CopyTo(NetCdfBox box, Span<double> values)
    {
        var own = Extent;
        Span<int> start = stackalloc int[box.Rank];
        Span<int> count = stackalloc int[box.Rank];
        for (int d = 0; d < box.Rank; d++)
        {
            start[d] = Math.Max(box.Start[d], own.Start[d]);
            count[d] = Math.Min(box.End(d), own.End(d)) - start[d];
        }
        var shared = new NetCdfBox(start, count);

        Span<int> index = stackalloc int[box.Rank];
        start.CopyTo(index);
        do
        {
            var samples = bytes.AsSpan(own.OffsetOf(index) * type.Size());
            type.Widen(samples, values.Slice(box.OffsetOf(index), count[^1]));
        } while (shared.Advance(index[..^1]));
    }
}
