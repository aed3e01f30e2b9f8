namespace Inventory.Formats.NetCdf;

/// <summary>Reads a CDF-1, CDF-2 or CDF-5 file: big-endian arrays at offsets that the header gives.</summary>
internal sealed class ClassicReader(FileStream stream, string name) : NetCdfReader
{
    private readonly ClassicHeaderReader _header = new(stream, name);

    /// <summary>Small enough to stay in the processor's cache while it is swapped and widened.</summary>
    private readonly byte[] _buffer = new byte[1 << 16];

    public override IReadOnlyDictionary<string, object> Attributes => _header.Attributes;

    public override IReadOnlyList<NetCdfInputVariable> Variables => _header.Variables;

    public override void Dispose() => stream.Dispose();

    protected override void ReadBox(NetCdfInputVariable variable, NetCdfBox box, Span<double> values)
    {
        var storage = _header.StorageOf(variable);
        Span<long> strides = stackalloc long[box.Rank];
        FillStrides(variable, storage, strides);

        // The dimensions after the outer ones make one unbroken stretch of the file.
        int outerRank = box.Rank;
        int stretch = 1;
        while (outerRank > 0 && strides[outerRank - 1] == (long)stretch * variable.Type.Size())
        {
            outerRank--;
            stretch *= box.Count[outerRank];
        }

        Span<int> index = stackalloc int[box.Rank];
        box.Start.CopyTo(index);
        do
        {
            long offset = storage.Begin;
            for (int d = 0; d < box.Rank; d++)
                offset += index[d] * strides[d];
            ReadStretch(variable.Type, offset, values[..stretch]);
            values = values[stretch..];
        } while (box.Advance(index[..outerRank]));
    }

    /// <summary>The bytes from one value to the next along each dimension.</summary>
    private void FillStrides(NetCdfInputVariable variable, ClassicStorage storage, Span<long> strides)
    {
        long stride = variable.Type.Size();
        for (int d = strides.Length - 1; d >= 0; d--)
        {
            strides[d] = stride;
            stride *= variable.Dimensions[d].Length;
        }
        if (storage.HasRecords)
            strides[0] = _header.RecordBytes;
    }

    private void ReadStretch(SampleType type, long offset, Span<double> values)
    {
        while (!values.IsEmpty)
        {
            int count = Math.Min(values.Length, _buffer.Length / type.Size());
            var bytes = _buffer.AsSpan(0, count * type.Size());
            stream.Position = offset;
            int read = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            if (read < bytes.Length)
                throw Damage.In(name, "netCDF", "it ends before its values do");

            type.ToNative(bytes, bigEndian: true);
            type.Widen(bytes, values[..count]);
            offset += bytes.Length;
            values = values[count..];
        }
    }
}
