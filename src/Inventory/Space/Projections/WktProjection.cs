using Inventory.Diagnostics;
using Inventory.Space.Projections.Methods;

namespace Inventory.Space.Projections;

/// <summary>
/// The projection of a PROJCS element, in which GDAL and Esri have different names for the same method or parameter.
/// </summary>
internal sealed class WktProjection(WktElement system, Ellipsoid earth)
{
    private readonly List<WktElement> _untaken = system.Children.FindAll(child => child.Keyword == "PARAMETER");

    public FileProjection Read()
    {
        var projection = new FileProjection(
            ReadMethod(),
            CentralMeridian: Take("central_meridian", "longitude_of_center", "longitude_of_origin") ?? 0,
            FalseEasting: Take("false_easting") ?? 0,
            FalseNorthing: Take("false_northing") ?? 0,
            MetresPerUnit: ReadUnit()
        );

        // Any other parameter would change the map in a way that is not known, unless it is 0.
        if (_untaken.Find(parameter => parameter.Number() != 0) is { } unknown)
            throw new FormatException($"its parameter {Wording.Quote(unknown.Name)} is not known");

        return projection;
    }

    private static bool IsBeyondPole(double? lat) => lat is < -90 or > 90;

    private static FormatException NotRead(string method) =>
        new(
            $"its projection, {Wording.Quote(method)}, is not one that is read "
                + "(transverse Mercator, Mercator, Albers, Lambert conic or azimuthal, polar stereographic)"
        );

    private ProjectionMethod ReadMethod()
    {
        double originLat = Take("latitude_of_origin", "latitude_of_center") ?? 0;
        double scale = Take("scale_factor") ?? 1;
        double? parallel1 = Take("standard_parallel_1");
        double? parallel2 = Take("standard_parallel_2");
        if (scale <= 0 || IsBeyondPole(originLat) || IsBeyondPole(parallel1) || IsBeyondPole(parallel2))
            throw new FormatException("a latitude or its scale factor is out of range");

        double trueLat = parallel1 ?? originLat;
        string method = system.Needed("PROJECTION").Name;
        switch (method.ToLowerInvariant())
        {
            case "transverse_mercator" or "gauss_kruger":
                return new TransverseMercator(earth, originLat, scale);

            case "mercator_auxiliary_sphere"
            or "popular_visualisation_pseudo_mercator":
                return new Mercator(earth.ToSphere(), parallel1 ?? 0, scale: 1);

            case "mercator"
            or "mercator_1sp"
            or "mercator_2sp" when originLat == 0:
                return new Mercator(IsWebMercator() ? earth.ToSphere() : earth, parallel1 ?? 0, scale);

            case "lambert_conformal_conic"
            or "lambert_conformal_conic_1sp"
            or "lambert_conformal_conic_2sp":
                return ConformalConic.Lambert(earth, originLat, trueLat, parallel2 ?? trueLat, scale);

            case "albers"
            or "albers_conic_equal_area" when parallel1 is not null:
                return EqualAreaConic.Albers(earth, originLat, trueLat, parallel2 ?? trueLat);

            case "lambert_azimuthal_equal_area":
                return new AzimuthalEqualArea(earth, originLat);

            case "polar_stereographic"
            or "stereographic_north_pole"
            or "stereographic_south_pole":
                return ConformalConic.PolarStereographic(earth, trueLat, scale);

            case "stereographic"
            or "polar_stereographic_variant_a" when Math.Abs(originLat) == 90:
                return ConformalConic.PolarStereographic(earth, originLat, scale);

            default:
                throw NotRead(method);
        }
    }

    /// <summary>
    /// GDAL writes the web's spherical map as an ordinary Mercator, and tells them apart only by name and by a PROJ
    /// string.
    /// </summary>
    private bool IsWebMercator()
    {
        var extension = system.Optional("EXTENSION")?.Values ?? [];
        return system.Name.Contains("Pseudo", StringComparison.OrdinalIgnoreCase)
            || extension.Exists(value => value.Contains("+b=6378137", StringComparison.Ordinal));
    }

    private double ReadUnit()
    {
        double metres = system.Optional("UNIT")?.Number() ?? 1;
        return metres > 0 ? metres : throw new FormatException("its unit has no length");
    }

    /// <summary>The first parameter with any of the names, all of which then count as known.</summary>
    private double? Take(params string[] names)
    {
        bool IsNamed(WktElement parameter) => names.Contains(parameter.Name, StringComparer.OrdinalIgnoreCase);

        var first = _untaken.Find(IsNamed);
        _untaken.RemoveAll(IsNamed);
        return first?.Number();
    }
}
