namespace Inventory.Outputs.Regions;

/// <summary>A number of a region, under the name of its column; null where it is not estimated.</summary>
internal sealed record NumberProperty(string Name, double? Value);
