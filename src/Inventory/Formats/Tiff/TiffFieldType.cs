namespace Inventory.Formats.Tiff;

/// <summary>The types of a tag's values, as TIFF 6.0 and BigTIFF number them.</summary>
internal enum TiffFieldType
{
    Byte = 1,
    Ascii = 2,
    Short = 3,
    Long = 4,
    Undefined = 7,
    SignedShort = 8,
    SignedLong = 9,
    Float = 11,
    Double = 12,
    Long8 = 16,
    SignedLong8 = 17,
}
