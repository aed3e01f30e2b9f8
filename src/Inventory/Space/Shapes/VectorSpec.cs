namespace Inventory.Space.Shapes;

/// <summary>A file of shapes as a recipe names it.</summary>
/// <param name="File">Relative to the recipe.</param>
/// <param name="Origin">Where the recipe names it.</param>
/// <param name="Layer">Of a GeoPackage or a zip; null if there is only one.</param>
/// <param name="Crs">An EPSG code or WKT, which wins over what the file states.</param>
/// <param name="Encoding">Of a Shapefile's attribute table, which wins over its .cpg.</param>
internal sealed record VectorSpec(string File, Origin Origin, string? Layer, string? Crs, string? Encoding);
