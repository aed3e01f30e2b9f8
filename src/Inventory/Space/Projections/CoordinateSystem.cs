using Inventory.Diagnostics;

namespace Inventory.Space.Projections;

/// <summary>
/// What a file's coordinates mean. Datums are not shifted: longitude and latitude are taken as those of WGS 84.
/// </summary>
/// <param name="Name">For messages.</param>
/// <param name="Ellipsoid">Of its datum.</param>
/// <param name="Projection">Null for degrees.</param>
internal sealed record CoordinateSystem(string Name, Ellipsoid Ellipsoid, FileProjection? Projection = null)
{
    public const string Remedy =
        "Convert the file to EPSG:4326 in a GIS or with ogr2ogr -t_srs EPSG:4326, "
        + "or give its system as WKT 1 with the key \"crs\".";

    /// <summary>From an EPSG code in any usual spelling, or from WKT 1 as GDAL or Esri write it.</summary>
    public static CoordinateSystem Parse(string text, Origin origin, ProblemList problems)
    {
        bool isWkt = text.Contains('[', StringComparison.Ordinal);
        var system = isWkt ? WktSystem.Parse(text, origin) : BuiltIn(text, origin);
        if (system.Ellipsoid.IsLocal)
        {
            problems.Warn(
                WarningCode.LocalDatum,
                origin,
                $"{system.Name} has a local datum, which was not shifted to WGS 84, "
                    + "so shapes may lie up to several hundred metres off. "
                    + "If that matters on your grid, convert the file to EPSG:4326 in a GIS."
            );
        }
        return system;
    }

    private static CoordinateSystem BuiltIn(string code, Origin origin) =>
        Epsg.Find(code)
        ?? throw new InputException(
            origin,
            $"The coordinate system {Wording.Quote(code)} is not among those built in. {Remedy}"
        );
}
