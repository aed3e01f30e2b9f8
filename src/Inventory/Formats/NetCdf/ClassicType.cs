namespace Inventory.Formats.NetCdf;

/// <summary>The type codes of classic files. Those after <see cref="Double"/> belong to CDF-5.</summary>
internal enum ClassicType
{
    Byte = 1,
    Char = 2,
    Short = 3,
    Int = 4,
    Float = 5,
    Double = 6,
    UByte = 7,
    UShort = 8,
    UInt = 9,
    Int64 = 10,
    UInt64 = 11,
}
