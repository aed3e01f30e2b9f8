namespace Inventory.Outputs.Regions;

/// <summary>A region's id or one of its aliases, under the name of its column.</summary>
internal sealed record TextProperty(string Name, string Value);
