namespace Inventory.Space.Rasters;

/// <summary>One map within a variable: its index along each further dimension, and its weight in the raster.</summary>
internal sealed record Slab(int[] Start, double Weight);
