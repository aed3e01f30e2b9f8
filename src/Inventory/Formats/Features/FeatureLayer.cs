namespace Inventory.Formats.Features;

/// <summary>Features in the file's own coordinates, and the file's own words for their coordinate system.</summary>
/// <param name="Features">In the order of the file.</param>
/// <param name="Crs">A code or WKT; null if the file states no system.</param>
/// <param name="CrsCode">A code that the file gives beside its WKT, such as EPSG:32650.</param>
internal sealed record FeatureLayer(List<Feature> Features, string? Crs, string? CrsCode = null);
