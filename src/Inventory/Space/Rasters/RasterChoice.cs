namespace Inventory.Space.Rasters;

/// <summary>Which of a file's values make the raster.</summary>
/// <param name="Variable">A netCDF variable, or a band's number or description; null if the file has only one.</param>
/// <param name="Year">The year whose records are taken from a time dimension.</param>
/// <param name="NoData">A stored value that means no data, besides those that the file declares.</param>
/// <param name="Select">For a further dimension: an index from 0, "=VALUE" of its coordinate, or "sum".</param>
/// <param name="IsFlux">Whether a year's records are averaged over time rather than added.</param>
internal sealed record RasterChoice(
    string? Variable,
    int Year,
    double? NoData,
    IReadOnlyDictionary<string, string> Select,
    bool IsFlux = false
);
