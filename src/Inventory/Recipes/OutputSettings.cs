namespace Inventory.Recipes;

/// <summary>The files that a build writes.</summary>
internal sealed record OutputSettings(List<string> Formats, bool BySector, Origin Origin)
{
    private static readonly string[] AllFormats = ["parquet", "geojson", "geoparquet", "netcdf", "geotiff", "report"];
    private static readonly string[] DefaultFormats = ["parquet", "geojson"];

    public static OutputSettings Read(Section section) =>
        new(
            section.Choices("formats", AllFormats, DefaultFormats),
            section.Flag("by_sector", fallback: true),
            section.At("formats")
        );
}
