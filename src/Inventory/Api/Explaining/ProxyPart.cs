namespace Inventory;

/// <summary>One proxy of a blend.</summary>
/// <param name="Proxy">Its file and weight, "area" or "point source".</param>
/// <param name="BlendShare">Its share of the sector's blend.</param>
/// <param name="CellShare">The share of the region that it gives to the cell; 1 if no place was asked for.</param>
public sealed record ProxyPart(string Proxy, double BlendShare, double CellShare);
