namespace Inventory.Formats.Tiff;

/// <summary>Values of the <see cref="GeoKey"/>s that hold a code.</summary>
internal static class GeoCodes
{
    /// <summary>Further keys give the details.</summary>
    public const int UserDefined = 32767;

    // Model types.
    public const int Projected = 1;
    public const int Geographic = 2;

    // Raster types.
    public const int PixelIsArea = 1;

    // Methods of projection.
    public const int Mercator = 7;
    public const int LambertTwoParallels = 8;
    public const int PolarStereographic = 15;

    // From the EPSG register.
    public const int Wgs84 = 4326;
    public const int Greenwich = 8901;
    public const int Metre = 9001;
    public const int Degree = 9102;
}
