namespace Inventory.Formats.Tiff;

/// <summary>
/// Reads one band of a TIFF image from its strips or tiles. Each column of blocks keeps the block that it decoded last.
/// </summary>
internal sealed class TiffBandReader
{
    private const long NoBlock = -1;

    private readonly Stream _stream;
    private readonly TiffDirectoryReader _tags;
    private readonly TiffEncoding _encoding;
    private readonly TiffBlockLayout _layout;
    private readonly int _sampleBytes;
    private readonly int _pixelBytes;

    /// <summary>For each column of blocks.</summary>
    private readonly DecodedBlock?[] _decoded;

    /// <summary>What was last fetched from the file.</summary>
    private byte[] _fetched = [];
    private byte[] _scratchLine = [];

    public TiffBandReader(Stream stream, TiffDirectoryReader tags, TiffImageSize image, int band)
    {
        _stream = stream;
        _tags = tags;
        _encoding = TiffEncoding.Read(tags);
        _layout = new TiffBlockLayout(tags, _encoding, image, band);
        _sampleBytes = _encoding.SampleType.Size();
        _pixelBytes = _sampleBytes * _layout.SamplesPerPixel;
        _decoded = new DecodedBlock?[_layout.BlocksAcross];
    }

    /// <summary>Fills part of one line with stored numbers.</summary>
    /// <param name="line">Counted in the file's order.</param>
    /// <param name="column">That of the first value.</param>
    /// <param name="values">They stay within the line.</param>
    /// <param name="absent">The value where a sparse file has no block.</param>
    public void Read(int line, int column, Span<double> values, double absent)
    {
        var (down, lineInBlock) = Math.DivRem(line, _layout.BlockHeight);
        while (!values.IsEmpty)
        {
            var (across, columnInBlock) = Math.DivRem(column, _layout.BlockWidth);
            int count = Math.Min(values.Length, _layout.BlockWidth - columnInBlock);
            long block = _layout.BlockAt(down, across);
            long offsetInBlock = ((long)lineInBlock * _layout.LineBytes) + (columnInBlock * _pixelBytes);

            if (_layout.IsAbsent(block))
                values[..count].Fill(absent);
            else if (_encoding.IsCompressed)
                ReadDecoded(Decode(down, across).AsSpan((int)offsetInBlock), values[..count]);
            else
                ReadPlain(_layout.OffsetOf(block) + offsetInBlock, values[..count]);

            column += count;
            values = values[count..];
        }
    }

    private static void Grow(ref byte[] buffer, int length)
    {
        if (buffer.Length >= length)
            return;

        long doubled = Math.Min(2L * buffer.Length, TiffBlockLayout.MostBytes);
        buffer = new byte[Math.Max(length, doubled)];
    }

    private void ReadDecoded(Span<byte> pixels, Span<double> values) =>
        _encoding.SampleType.Widen(SamplesOfBand(pixels, values.Length), values);

    private void ReadPlain(long offset, Span<double> values)
    {
        var pixels = Fetch(offset, values.Length * _pixelBytes);
        var samples = SamplesOfBand(pixels, values.Length);
        _encoding.SampleType.ToNative(samples, _tags.BigEndian);
        _encoding.SampleType.Widen(samples, values);
    }

    /// <summary>The band's samples of the first so many pixels, side by side.</summary>
    private Span<byte> SamplesOfBand(Span<byte> pixels, int count)
    {
        if (_layout.SamplesPerPixel == 1)
            return pixels[..(count * _sampleBytes)];

        var samples = ScratchLine()[..(count * _sampleBytes)];
        int offsetInPixel = _layout.PlaceInPixel * _sampleBytes;
        for (int i = 0; i < count; i++)
        {
            var sample = pixels.Slice((i * _pixelBytes) + offsetInPixel, _sampleBytes);
            sample.CopyTo(samples[(i * _sampleBytes)..]);
        }
        return samples;
    }

    private Span<byte> ScratchLine()
    {
        Grow(ref _scratchLine, _layout.LineBytes);
        return _scratchLine;
    }

    /// <summary>Reads bytes of the file into the start of <see cref="_fetched"/>.</summary>
    private Span<byte> Fetch(long offset, int length)
    {
        Grow(ref _fetched, length);
        var bytes = _fetched.AsSpan(0, length);
        _stream.Position = offset;
        int read = _stream.ReadAtLeast(bytes, length, throwOnEndOfStream: false);
        if (read < length)
            throw _tags.Damaged("some of its pixels are missing");
        return bytes;
    }

    /// <summary>The pixels of a compressed block, in this machine's byte order.</summary>
    private byte[] Decode(int down, int across)
    {
        ref var decoded = ref _decoded[across];
        decoded ??= new DecodedBlock(_layout.LineBytes * _layout.LinesIn(0));
        long block = _layout.BlockAt(down, across);
        if (decoded.Number == block)
            return decoded.Bytes;

        // A failure must not leave half of this block under the number of the last.
        decoded.Number = NoBlock;
        var compressed = Fetch(_layout.OffsetOf(block), _layout.LengthOf(block));
        var pixels = decoded.Bytes.AsSpan(0, _layout.LineBytes * _layout.LinesIn(down));
        bool isWhole = TiffDecompression.TryFill(_encoding.Compression, _fetched, compressed.Length, pixels);
        if (!isWhole)
            throw _tags.Damaged($"strip or tile {block} cannot be decompressed");

        RestoreSamples(pixels);
        decoded.Number = block;
        return decoded.Bytes;
    }

    /// <summary>Undoes the file's byte order and predictor. The floating-point one has an order of its own.</summary>
    private void RestoreSamples(Span<byte> pixels)
    {
        if (_encoding.Predictor != TiffPredictor.FloatingPoint)
            _encoding.SampleType.ToNative(pixels, _tags.BigEndian);
        if (_encoding.Predictor == TiffPredictor.None)
            return;

        for (int start = 0; start < pixels.Length; start += _layout.LineBytes)
        {
            var line = pixels.Slice(start, _layout.LineBytes);
            if (_encoding.Predictor == TiffPredictor.Horizontal)
                TiffPrediction.UndoHorizontal(line, _sampleBytes, _layout.SamplesPerPixel);
            else
                TiffPrediction.UndoFloatingPoint(line, _sampleBytes, _layout.SamplesPerPixel, ScratchLine());
        }
    }

    private sealed class DecodedBlock(int length)
    {
        public long Number { get; set; } = NoBlock;

        public byte[] Bytes { get; } = new byte[length];
    }
}
