namespace Inventory.Recipes;

internal sealed record OutputSettings(List<string> Formats, bool BySector, Origin Origin)
{
    public static OutputSettings Read(Section s) =>
        new(
            s.Choices(
                "formats",
                ["parquet", "geojson", "geoparquet", "netcdf", "geotiff", "report"],
                ["parquet", "geojson"]
            ),
            s.Flag("by_sector", true),
            s.At("formats")
        );
}
