namespace Inventory.Formats.NetCdf;

/// <summary>A dimension of a file being written. The length of the unlimited one is the number of records.</summary>
internal sealed record NetCdfOutputDimension(int Id, string Name, int Length, bool IsUnlimited);
