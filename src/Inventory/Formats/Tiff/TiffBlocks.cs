namespace Inventory.Formats.Tiff;

/// <summary>One band of a TIFF image, from its strips or tiles. Each column of blocks keeps the block that it decoded last.</summary>
internal sealed class TiffBlocks
{
    private const int Plain = 1,
        Lzw = 5,
        Deflate = 8,
        PackBits = 32773,
        OldDeflate = 32946;

    /// <summary>For one row of blocks, decoded.</summary>
    private const long MostBytes = 1L << 30;

    /// <summary>No codec makes more of one byte: a 12-bit LZW code stands for fewer than 4096 bytes.</summary>
    private const int MostExpansion = 4096;

    private const string Rewrite = "Rewrite it with: gdal_translate -co TILED=YES -co COMPRESS=DEFLATE";

    private readonly Stream _stream;
    private readonly TiffDirectory _tags;
    private readonly SampleType _type;
    private readonly int _height,
        _blockWidth,
        _blockHeight,
        _compression,
        _predictor,
        _interleaved,
        _place,
        _rowBytes;
    private readonly long _firstBlock;
    private readonly double[] _offsets,
        _lengths;
    private readonly (long Block, byte[]? Bytes)[] _kept;
    private byte[] _input = [],
        _row = [];

    public TiffBlocks(Stream stream, TiffDirectory tags, string name, int width, int height, int bands, int band)
    {
        (_stream, _tags, _height) = (stream, tags, height);
        double bits = tags.Number(TiffTag.BitsPerSample, 1),
            format = tags.Number(TiffTag.SampleFormat, 1);
        _type = (
            bits % 8 != 0 ? null
            : format == 3 ? Samples.Float((long)bits / 8)
            : format is 1 or 2 or 4 ? Samples.Integer((long)bits / 8, format == 2)
            : null
        )
            ?? throw new InputException(
                new Origin(name),
                $"Its {bits}-bit {(format > 4 ? "complex " : "")}samples cannot be read. {Rewrite} -ot Float32 IN OUT.tif"
            );
        _compression = (int)tags.Number(TiffTag.Compression, Plain);
        if (_compression is not (Plain or Lzw or Deflate or OldDeflate or PackBits))
        {
            string codec = _compression switch
            {
                6 or 7 => "JPEG",
                34887 => "LERC",
                34925 => "LZMA",
                50000 => "ZSTD",
                50001 => "WebP",
                _ => $"method {_compression}",
            };
            throw new InputException(
                new Origin(name),
                $"It is compressed with {codec}; only LZW, deflate and PackBits can be read. {Rewrite} IN OUT.tif"
            );
        }
        _predictor = _compression is Plain or PackBits ? 1 : (int)tags.Number(TiffTag.Predictor, 1);
        bool planes = tags.Number(TiffTag.PlanarConfiguration, 1) == 2,
            tiled = tags[TiffTag.TileWidth].Length > 0;
        (_interleaved, _place) = planes ? (1, 0) : (bands, band);
        _blockWidth = tiled ? (int)tags.Number(TiffTag.TileWidth, 0) : width;
        _blockHeight = (int)(
            tiled ? tags.Number(TiffTag.TileHeight, 0) : Math.Min(tags.Number(TiffTag.RowsPerStrip, height), height)
        );
        if (_blockWidth < 1 || _blockHeight < 1 || _predictor is < 1 or > 3)
            throw tags.Damaged("its block size or predictor is impossible");

        _kept = new (long, byte[]?)[((width - 1) / _blockWidth) + 1];
        double rowBytes = (double)_blockWidth * _interleaved * _type.Size();
        if (rowBytes * _kept.Length * (_compression == Plain ? 1 : _blockHeight) > MostBytes)
            throw new InputException(
                new Origin(name),
                $"One row of its strips or tiles takes more than 1 GiB. {Rewrite} -co INTERLEAVE=BAND IN OUT.tif"
            );
        _rowBytes = (int)rowBytes;
        long perBand = (long)_kept.Length * (((height - 1) / _blockHeight) + 1);
        _firstBlock = planes ? perBand * band : 0;
        (_offsets, _lengths) = tiled
            ? (tags[TiffTag.TileOffsets], tags[TiffTag.TileBytes])
            : (tags[TiffTag.StripOffsets], tags[TiffTag.StripBytes]);
        if (Math.Min(_offsets.Length, _lengths.Length) < _firstBlock + perBand)
            throw tags.Damaged("it lists fewer strips or tiles than its size needs");
        for (long i = 0; i < perBand; i++)
        {
            var (offset, length) = (_offsets[_firstBlock + i], _lengths[_firstBlock + i]);
            double needed = rowBytes * RowsIn((int)(i / _kept.Length));
            if (
                length != 0
                && !(
                    offset > 0
                    && offset + length <= tags.Length
                    && (
                        _compression == Plain
                            ? length >= needed
                            : length * MostExpansion >= needed && length < 1.9 * MostBytes
                    )
                )
            )
                throw tags.Damaged("some of its pixels are missing");
        }
    }

    /// <summary>How many times a block has been decompressed.</summary>
    public int Decoded { get; private set; }

    /// <summary>Fills part of one line, counted in the file's order, with stored numbers, and with <paramref name="absent"/> where a sparse file has no block.</summary>
    public void Read(int line, int column, Span<double> values, double absent)
    {
        var (down, within) = Math.DivRem(line, _blockHeight);
        int size = _type.Size(),
            pixel = size * _interleaved;
        while (!values.IsEmpty)
        {
            var (across, skipped) = Math.DivRem(column, _blockWidth);
            long block = _firstBlock + ((long)down * _kept.Length) + across,
                at = ((long)within * _rowBytes) + (skipped * pixel);
            var part = values[..Math.Min(values.Length, _blockWidth - skipped)];
            if (_lengths[block] == 0)
            {
                part.Fill(absent);
            }
            else
            {
                var bytes =
                    _compression == Plain
                        ? Fetch((long)_offsets[block] + at, part.Length * pixel)
                        : Decode(block, across, down).AsSpan((int)at);
                if (_interleaved > 1)
                {
                    for (int i = 0; i < part.Length; i++)
                        bytes
                            .Slice((i * pixel) + (_place * size), size)
                            .CopyTo(Room(ref _row, _rowBytes).AsSpan(i * size));
                    bytes = _row;
                }
                if (_compression == Plain)
                    _type.ToNative(bytes[..(part.Length * size)], _tags.BigEndian);
                _type.Widen(bytes, part);
            }
            column += part.Length;
            values = values[part.Length..];
        }
    }

    private static byte[] Room(ref byte[] buffer, int length) =>
        buffer.Length >= length ? buffer : buffer = new byte[Math.Max(length, Math.Min(2L * buffer.Length, MostBytes))];

    private int RowsIn(int down) => Math.Min(_blockHeight, _height - (down * _blockHeight));

    private Span<byte> Fetch(long offset, int length)
    {
        var bytes = Room(ref _input, length).AsSpan(0, length);
        _stream.Position = offset;
        return _stream.ReadAtLeast(bytes, length, throwOnEndOfStream: false) == length
            ? bytes
            : throw _tags.Damaged("some of its pixels are missing");
    }

    private byte[] Decode(long block, int across, int down)
    {
        ref var kept = ref _kept[across];
        if (kept.Bytes is not null && kept.Block == block)
            return kept.Bytes;
        kept = (-1, kept.Bytes ?? new byte[_rowBytes * Math.Min(_blockHeight, _height)]);
        var input = Fetch((long)_offsets[block], (int)_lengths[block]);
        var output = kept.Bytes.AsSpan(0, _rowBytes * RowsIn(down));
        if (
            !(
                _compression == Lzw ? TiffCodecs.Lzw(input, output)
                : _compression == PackBits ? TiffCodecs.PackBits(input, output)
                : TiffCodecs.Inflate(_input, input.Length, output)
            )
        )
            throw _tags.Damaged($"strip or tile {block} cannot be decompressed");
        if (_predictor != 3)
            _type.ToNative(output, _tags.BigEndian);
        for (; _predictor > 1 && !output.IsEmpty; output = output[_rowBytes..])
        {
            if (_predictor == 2)
                TiffCodecs.AddUp(output[.._rowBytes], _type.Size(), _interleaved);
            else
                TiffCodecs.Regroup(output[.._rowBytes], _type.Size(), _interleaved, Room(ref _row, _rowBytes));
        }
        Decoded++;
        kept.Block = block;
        return kept.Bytes;
    }
}
