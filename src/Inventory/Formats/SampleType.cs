namespace Inventory.Formats;

/// <summary>How a binary file stores one number.</summary>
internal enum SampleType
{
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float16,
    Float32,
    Float64,
}
