namespace Inventory.Formats.NetCdf;

/// <summary>A CDF-1, CDF-2 or CDF-5 file: big-endian arrays at offsets that the header gives.</summary>
internal sealed class ClassicFile(FileStream stream, string name) : NetCdfFile
{
    private readonly ClassicHeader _header = new(stream, name);

    /// <summary>Small enough to stay in the processor's cache while it is swapped and widened.</summary>
    private readonly byte[] _buffer = new byte[1 << 16];

    public override IReadOnlyDictionary<string, object> Attributes => _header.Attributes;

    public override IReadOnlyList<NetCdfVariable> Variables => _header.Variables;

    public override void Read(
        NetCdfVariable variable,
        ReadOnlySpan<int> start,
        ReadOnlySpan<int> count,
        Span<double> values
    )
    {
        if (Measure(variable, start, count) == 0)
            return;
        var entry = _header.Entries[variable.Name];
        int rank = count.Length;
        Span<long> strides = stackalloc long[rank];
        long stride = variable.Type.Size();
        for (int d = rank - 1; d >= 0; stride *= entry.Shape[d--].Length)
            strides[d] = d == 0 && entry.IsRecord ? _header.RecordBytes : stride;

        // The dimensions from `outer` on are one unbroken run in the file.
        int outer = rank,
            run = 1;
        while (outer > 0 && strides[outer - 1] == (long)run * variable.Type.Size())
            run *= count[--outer];

        Span<int> index = stackalloc int[rank];
        start.CopyTo(index);
        do
        {
            long offset = entry.Begin;
            for (int d = 0; d < rank; d++)
                offset += index[d] * strides[d];
            ReadRun(variable.Type, offset, values[..run]);
            values = values[run..];
        } while (Advance(index[..outer], start, count));
    }

    public override void Dispose() => stream.Dispose();

    private void ReadRun(SampleType type, long offset, Span<double> values)
    {
        while (!values.IsEmpty)
        {
            int count = Math.Min(values.Length, _buffer.Length / type.Size());
            var bytes = _buffer.AsSpan(0, count * type.Size());
            stream.Position = offset;
            if (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
                throw Damage.In(name, "netCDF", "it ends before its values do");
            type.ToNative(bytes, bigEndian: true);
            type.Widen(bytes, values[..count]);
            offset += bytes.Length;
            values = values[count..];
        }
    }
}
