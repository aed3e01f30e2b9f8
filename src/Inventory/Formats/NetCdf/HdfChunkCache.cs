namespace Inventory.Formats.NetCdf;

/// <summary>The decoded chunks of one variable that later reads are likely to want.</summary>
internal sealed class HdfChunkCache
{
    private const long MostBytes = 384L << 20;

    /// <summary>By their number within the variable, in the order in which they were decoded.</summary>
    private readonly OrderedDictionary<long, HdfChunk> _chunks = [];
    private NetCdfInputVariable? _variable;

    public HdfChunk? Find(long number) => _chunks.TryGetValue(number, out var chunk) ? chunk : null;

    /// <summary>
    /// Drops the chunks that the reads have left behind on the map.
    /// Those of other times and levels stay, since a sum comes back to them.
    /// </summary>
    public void MoveTo(NetCdfInputVariable variable, NetCdfBox box)
    {
        if (!ReferenceEquals(variable, _variable))
            _chunks.Clear();
        _variable = variable;

        for (int i = _chunks.Count - 1; i >= 0; i--)
        {
            if (!_chunks.GetAt(i).Value.MeetsOnMap(box))
                _chunks.RemoveAt(i);
        }
    }

    /// <summary>The newest chunk makes room: reads come round in cycles, so it will be wanted last.</summary>
    public void Keep(long number, HdfChunk chunk, long bytesEach)
    {
        bool isFull = (_chunks.Count + 1) * bytesEach > MostBytes;
        if (isFull && _chunks.Count > 0)
            _chunks.RemoveAt(_chunks.Count - 1);
        _chunks.Add(number, chunk);
    }
}
