namespace Inventory.Formats.NetCdf;

/// <summary>An attribute to be written: a string, an int, a float, a double, or an array of such numbers.</summary>
internal sealed record NetCdfOutputAttribute(string Name, object Value);
