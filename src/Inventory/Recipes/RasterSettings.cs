namespace Inventory.Recipes;

/// <summary>Which part of a raster file to take.</summary>
internal sealed record RasterSettings(double? NoData, Dictionary<string, string> Select)
{
    public static RasterSettings Read(Section section) => new(section.Number("nodata"), section.Pairs("select"));
}
