using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Inventory.Formats.Tiff;

/// <summary>
/// Writes the pixels of a TIFF with bands of doubles. Each row of each band is a deflated strip of its own,
/// and strips may lie anywhere in a TIFF, so the rows may come in any order.
/// </summary>
internal sealed class TiffBandWriter : IDisposable
{
    /// <summary>Leaves 64 MiB below 4 GiB for the tags other than the strips'.</summary>
    public const long MostClassicBytes = (4L << 30) - (64 << 20);

    /// <summary>The offset and the length of a strip, in a classic TIFF.</summary>
    private const long TagBytesPerStrip = 8;

    private const int CompressionLevel = 2;
    private const int BitsPerDouble = 64;

    // Tags that are written and never read.
    private const ushort PhotometricTag = 262;
    private const ushort ExtraSamplesTag = 338;

    // Values of tags.
    private const int BlackIsZero = 1;
    private const int BandByBand = 2;
    private const int FloatingPoint = 3;
    private const int UnspecifiedSample = 0;

    private readonly Stream _stream;
    private readonly int _width;
    private readonly int _height;
    private readonly int _bands;
    private readonly long[] _stripOffsets;
    private readonly int[] _stripBytes;
    private readonly MemoryStream _deflated = new();

    public TiffBandWriter(Stream stream, int width, int height, int bands)
    {
        _stream = stream;
        _width = width;
        _height = height;
        _bands = bands;
        _stripOffsets = new long[bands * height];
        _stripBytes = new int[bands * height];
        stream.Write(new byte[TiffDirectoryWriter.HeaderBytes]);
    }

    /// <summary>Rows count from the top of the image.</summary>
    public void WriteRow(int band, int row, ReadOnlySpan<double> values)
    {
        Deflate(values);
        AppendDeflated(strip: (band * _height) + row);
    }

    /// <summary>Fills the rows that never came with zeros. Gives the image's tags, to add to and to write.</summary>
    /// <param name="bigAbove">The size in bytes beyond which the file is a BigTIFF.</param>
    public TiffDirectoryWriter Finish(long bigAbove)
    {
        Deflate(new double[_width]);
        for (int strip = 0; strip < _stripBytes.Length; strip++)
        {
            if (_stripBytes[strip] == 0)
                AppendDeflated(strip);
        }

        long bytes = _stream.Position + (TagBytesPerStrip * _stripOffsets.Length);
        return Tags(big: bytes > bigAbove);
    }

    public void Dispose() => _deflated.Dispose();

    private TiffDirectoryWriter Tags(bool big)
    {
        var tags = new TiffDirectoryWriter(big);
        tags.Longs((ushort)TiffTag.Width, _width);
        tags.Longs((ushort)TiffTag.Height, _height);

        tags.Shorts((ushort)TiffTag.SamplesPerPixel, _bands);
        tags.Shorts((ushort)TiffTag.BitsPerSample, [.. Enumerable.Repeat(BitsPerDouble, _bands)]);
        tags.Shorts((ushort)TiffTag.SampleFormat, [.. Enumerable.Repeat(FloatingPoint, _bands)]);
        tags.Shorts(ExtraSamplesTag, [.. Enumerable.Repeat(UnspecifiedSample, _bands - 1)]);
        tags.Shorts(PhotometricTag, BlackIsZero);

        tags.Shorts((ushort)TiffTag.Compression, (int)TiffCompression.Deflate);
        tags.Shorts((ushort)TiffTag.PlanarConfiguration, BandByBand);
        tags.Longs((ushort)TiffTag.RowsPerStrip, 1);
        tags.Offsets((ushort)TiffTag.StripOffsets, _stripOffsets);
        tags.Longs((ushort)TiffTag.StripBytes, _stripBytes);
        return tags;
    }

    private void Deflate(ReadOnlySpan<double> values)
    {
        _deflated.SetLength(0);
        var options = new ZLibCompressionOptions { CompressionLevel = CompressionLevel };
        using var zlib = new ZLibStream(_deflated, options, leaveOpen: true);
        zlib.Write(MemoryMarshal.AsBytes(values));
    }

    private void AppendDeflated(int strip)
    {
        _stripOffsets[strip] = _stream.Position;
        _stripBytes[strip] = (int)_deflated.Length;
        _deflated.WriteTo(_stream);
    }
}
