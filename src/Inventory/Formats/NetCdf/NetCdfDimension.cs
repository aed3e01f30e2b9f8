namespace Inventory.Formats.NetCdf;

internal sealed record NetCdfDimension(int Id, string Name, int Length, bool IsUnlimited);
