namespace Inventory.Formats.NetCdf;

/// <summary>Where a classic file that is being read keeps a variable's values.</summary>
/// <param name="Begin">The offset of the first value.</param>
/// <param name="Bytes">What the values take, in one record if it has records. A double cannot overflow.</param>
/// <param name="HasRecords">Whether the first dimension is the unlimited one.</param>
internal sealed record ClassicStorage(long Begin, double Bytes, bool HasRecords);
