namespace Inventory.Formats.Tiff;

/// <summary>How the samples of an image are turned into the bytes of its strips or tiles.</summary>
internal sealed record TiffEncoding(SampleType SampleType, TiffCompression Compression, TiffPredictor Predictor)
{
    /// <summary>The remedy for what cannot be read, to be followed by further options and the files.</summary>
    public const string Remedy = "Rewrite it with: gdal_translate -co TILED=YES -co COMPRESS=DEFLATE";

    // Values of the SampleFormat tag. Higher ones are complex numbers.
    private const int UnsignedFormat = 1;
    private const int SignedFormat = 2;
    private const int FloatFormat = 3;
    private const int UndefinedFormat = 4;

    public bool IsCompressed => Compression != TiffCompression.None;

    public bool HasKnownPredictor => Predictor is >= TiffPredictor.None and <= TiffPredictor.FloatingPoint;

    public static TiffEncoding Read(TiffDirectoryReader tags)
    {
        var sampleType = ReadSampleType(tags);
        var compression = ReadCompression(tags);
        if (compression is TiffCompression.None or TiffCompression.PackBits)
            return new TiffEncoding(sampleType, compression, TiffPredictor.None);

        var predictor = (TiffPredictor)tags.Number(TiffTag.Predictor, (int)TiffPredictor.None);
        return new TiffEncoding(sampleType, compression, predictor);
    }

    private static SampleType ReadSampleType(TiffDirectoryReader tags)
    {
        double bits = tags.Number(TiffTag.BitsPerSample, 1);
        double format = tags.Number(TiffTag.SampleFormat, UnsignedFormat);
        if (bits % 8 == 0 && SampleTypeOf(format, (long)bits / 8) is { } type)
            return type;

        string samples = format > UndefinedFormat ? "complex samples" : "samples";
        throw new InputException(
            new Origin(tags.FileName),
            $"Its {bits}-bit {samples} cannot be read. {Remedy} -ot Float32 IN OUT.tif"
        );
    }

    private static SampleType? SampleTypeOf(double format, long bytes) =>
        format switch
        {
            UnsignedFormat or UndefinedFormat => Samples.Integer(bytes, signed: false),
            SignedFormat => Samples.Integer(bytes, signed: true),
            FloatFormat => Samples.Float(bytes),
            _ => null,
        };

    private static TiffCompression ReadCompression(TiffDirectoryReader tags)
    {
        var compression = (TiffCompression)tags.Number(TiffTag.Compression, (int)TiffCompression.None);
        return compression switch
        {
            TiffCompression.None or TiffCompression.Lzw or TiffCompression.PackBits => compression,
            TiffCompression.Deflate or TiffCompression.OldDeflate => TiffCompression.Deflate,
            TiffCompression.Jpeg or TiffCompression.OldJpeg => throw Unreadable("JPEG"),
            TiffCompression.Lerc => throw Unreadable("LERC"),
            TiffCompression.Lzma => throw Unreadable("LZMA"),
            TiffCompression.Zstd => throw Unreadable("ZSTD"),
            TiffCompression.WebP => throw Unreadable("WebP"),
            _ => throw Unreadable($"method {(int)compression}"),
        };

        InputException Unreadable(string codec) =>
            new(
                new Origin(tags.FileName),
                $"It is compressed with {codec}; only LZW, deflate and PackBits can be read. {Remedy} IN OUT.tif"
            );
    }
}
