namespace Inventory.Space.Rasters;

/// <summary>Errors about a raster file as a whole.</summary>
internal static class RasterError
{
    public static InputException In(string name, string message) => new(new Origin(name), message);

    /// <summary>For a raster that gdalwarp can bring into longitude and latitude.</summary>
    /// <param name="name">What messages call the file.</param>
    /// <param name="fault">It completes "The raster …".</param>
    /// <param name="advice">It follows the command.</param>
    public static InputException NeedsWarping(string name, string fault, string advice = "") =>
        In(
            name,
            $"The raster {fault}. Rasters must be in longitude and latitude. "
                + $"Convert it with: gdalwarp -t_srs EPSG:4326 -r sum IN OUT.tif{advice}. "
                + "For densities and fluxes use -r average."
        );
}
