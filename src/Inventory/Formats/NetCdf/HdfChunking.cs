namespace Inventory.Formats.NetCdf;

/// <summary>How a variable is cut into chunks. An index here counts chunks along each dimension.</summary>
/// <param name="variable">The variable.</param>
/// <param name="shape">The values of a whole chunk along each dimension.</param>
/// <param name="bytesEach">What a whole chunk takes, decoded.</param>
internal readonly struct HdfChunking(NetCdfInputVariable variable, ulong[] shape, long bytesEach)
{
    public long BytesEach => bytesEach;

    /// <summary>The indices of the chunks that hold a box of values, kept in the two spans given.</summary>
    public NetCdfBox ChunksUnder(NetCdfBox box, Span<int> first, Span<int> count)
    {
        for (int d = 0; d < box.Rank; d++)
        {
            first[d] = box.Start[d] / ChunkLength(d);
            int last = (box.End(d) - 1) / ChunkLength(d);
            count[d] = last - first[d] + 1;
        }
        return new NetCdfBox(first, count);
    }

    /// <summary>A number that no other chunk of the variable has.</summary>
    public long NumberOf(ReadOnlySpan<int> index)
    {
        long number = 0;
        for (int d = 0; d < index.Length; d++)
        {
            long mostChunks = (variable.Dimensions[d].Length / ChunkLength(d)) + 1L;
            number = (number * mostChunks) + index[d];
        }
        return number;
    }

    /// <summary>The box of values that a chunk holds, cut off where the variable ends.</summary>
    public NetCdfBox ExtentOf(scoped ReadOnlySpan<int> index)
    {
        int[] start = new int[index.Length];
        int[] count = new int[index.Length];
        for (int d = 0; d < index.Length; d++)
        {
            start[d] = index[d] * ChunkLength(d);
            count[d] = Math.Min(ChunkLength(d), variable.Dimensions[d].Length - start[d]);
        }
        return new NetCdfBox(start, count);
    }

    private int ChunkLength(int dimension) => (int)shape[dimension];
}
