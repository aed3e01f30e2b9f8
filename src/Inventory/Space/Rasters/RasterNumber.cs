using System.Globalization;

namespace Inventory.Space.Rasters;

/// <summary>A number that a raster file gives as text.</summary>
internal static class RasterNumber
{
    /// <summary>A comma is a decimal mark, as some desktop programs write it; no format marks thousands.</summary>
    public static double? Parse(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;
}
