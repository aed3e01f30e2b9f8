namespace Inventory.Formats.Tiff;

/// <summary>
/// Where the blocks of one band lie in the image and in the file. A block is a strip or a tile.
/// Their sizes are checked against the file's length, so that a damaged file cannot ask for much memory.
/// </summary>
internal sealed class TiffBlockLayout
{
    /// <summary>For one row of blocks, decoded.</summary>
    public const long MostBytes = 1L << 30;

    /// <summary>No codec makes more of one byte: a 12-bit LZW code stands for fewer than 4096 bytes.</summary>
    private const int MostExpansion = 4096;

    /// <summary>A compressed block must fit in an array.</summary>
    private const double MostCompressedBytes = 1.9 * MostBytes;

    // Values of the PlanarConfiguration tag.
    private const int PixelByPixel = 1;
    private const int BandByBand = 2;

    private readonly int _imageHeight;
    private readonly long _firstBlock;
    private readonly double[] _offsets;
    private readonly double[] _lengths;

    public TiffBlockLayout(TiffDirectoryReader tags, TiffEncoding encoding, TiffImageSize image, int band)
    {
        bool bandsApart = tags.Number(TiffTag.PlanarConfiguration, PixelByPixel) == BandByBand;
        SamplesPerPixel = bandsApart ? 1 : image.Bands;
        PlaceInPixel = bandsApart ? 0 : band;

        bool isTiled = tags.Numbers(TiffTag.TileWidth).Length > 0;
        _imageHeight = image.Height;
        BlockWidth = isTiled ? (int)tags.Number(TiffTag.TileWidth, 0) : image.Width;
        BlockHeight = isTiled ? (int)tags.Number(TiffTag.TileHeight, 0) : StripHeight(tags, image);
        if (BlockWidth < 1 || BlockHeight < 1 || !encoding.HasKnownPredictor)
            throw tags.Damaged("its block size or predictor is impossible");

        BlocksAcross = ((image.Width - 1) / BlockWidth) + 1;
        LineBytes = MeasureLine(tags, encoding);

        int blocksDown = ((image.Height - 1) / BlockHeight) + 1;
        long blocksPerBand = (long)BlocksAcross * blocksDown;
        _firstBlock = bandsApart ? blocksPerBand * band : 0;
        _offsets = tags.Numbers(isTiled ? TiffTag.TileOffsets : TiffTag.StripOffsets);
        _lengths = tags.Numbers(isTiled ? TiffTag.TileBytes : TiffTag.StripBytes);
        CheckBlocks(tags, encoding, blocksPerBand);
    }

    /// <summary>In a block: 1 where each band has blocks of its own.</summary>
    public int SamplesPerPixel { get; }

    /// <summary>Which of those samples is the band's.</summary>
    public int PlaceInPixel { get; }

    public int BlockWidth { get; }

    public int BlockHeight { get; }

    public int BlocksAcross { get; }

    /// <summary>What one line of a block takes, decoded.</summary>
    public int LineBytes { get; }

    /// <summary>The number of a block in the file's list.</summary>
    public long BlockAt(int down, int across) => _firstBlock + ((long)down * BlocksAcross) + across;

    /// <summary>Whether a sparse file leaves the block out.</summary>
    public bool IsAbsent(long block) => _lengths[block] == 0;

    public long OffsetOf(long block) => (long)_offsets[block];

    public int LengthOf(long block) => (int)_lengths[block];

    /// <summary>The lines of the image in a row of blocks. The last row may have fewer than the others.</summary>
    public int LinesIn(int down) => Math.Min(BlockHeight, _imageHeight - (down * BlockHeight));

    private static int StripHeight(TiffDirectoryReader tags, TiffImageSize image) =>
        (int)Math.Min(tags.Number(TiffTag.RowsPerStrip, image.Height), image.Height);

    private int MeasureLine(TiffDirectoryReader tags, TiffEncoding encoding)
    {
        double lineBytes = (double)BlockWidth * SamplesPerPixel * encoding.SampleType.Size();
        int linesInMemory = encoding.IsCompressed ? BlockHeight : 1;
        if (lineBytes * BlocksAcross * linesInMemory > MostBytes)
        {
            throw new InputException(
                new Origin(tags.FileName),
                "One row of its strips or tiles takes more than 1 GiB. "
                    + $"{TiffEncoding.Remedy} -co INTERLEAVE=BAND IN OUT.tif"
            );
        }
        return (int)lineBytes;
    }

    private void CheckBlocks(TiffDirectoryReader tags, TiffEncoding encoding, long blocksPerBand)
    {
        if (Math.Min(_offsets.Length, _lengths.Length) < _firstBlock + blocksPerBand)
            throw tags.Damaged("it lists fewer strips or tiles than its size needs");

        for (long i = 0; i < blocksPerBand; i++)
        {
            long block = _firstBlock + i;
            if (IsAbsent(block))
                continue;

            double offset = _offsets[block];
            double length = _lengths[block];
            double decodedBytes = (double)LineBytes * LinesIn((int)(i / BlocksAcross));
            bool isInFile = offset > 0 && offset + length <= tags.FileBytes;
            bool hasLikelyLength = encoding.IsCompressed
                ? length * MostExpansion >= decodedBytes && length < MostCompressedBytes
                : length >= decodedBytes;
            if (!isInFile || !hasLikelyLength)
                throw tags.Damaged("some of its pixels are missing");
        }
    }
}
