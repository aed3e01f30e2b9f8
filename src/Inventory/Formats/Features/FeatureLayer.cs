namespace Inventory.Formats.Features;

/// <summary>Features in the file's own coordinates, and the code or WKT of their system if the file states one.</summary>
internal sealed record FeatureLayer(List<Feature> Features, string? Crs);
