namespace Inventory.Formats.Tiff;

/// <summary>Values of <see cref="TiffTag.Compression"/>. Not all of them can be read.</summary>
internal enum TiffCompression
{
    None = 1,
    Lzw = 5,
    OldJpeg = 6,
    Jpeg = 7,
    Deflate = 8,
    PackBits = 32773,
    OldDeflate = 32946,
    Lerc = 34887,
    Lzma = 34925,
    Zstd = 50000,
    WebP = 50001,
}
