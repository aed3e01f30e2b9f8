namespace Inventory.Space.Overlay;

/// <summary>What a raster gives for one shape.</summary>
/// <param name="Footprint">Null if the raster's amount in the shape is zero.</param>
/// <param name="Reached">The share of the shape's area that the raster reaches.</param>
internal sealed record RasterFootprint(Footprint? Footprint, double Reached);
