using Inventory.Space.Projections.Methods;

namespace Inventory.Space.Projections;

/// <summary>
/// The systems that are known by their code alone, with parameters from the EPSG dataset of the IOGP. Easting comes
/// first, whatever order the dataset gives.
/// </summary>
internal static class Epsg
{
    private const int ZoneFalseEasting = 500_000;
    private const int SouthernFalseNorthing = 10_000_000;

    private static Ellipsoid Krassowsky1940 => new(6_378_245, 298.3);

    private static Ellipsoid Iag1975 => new(6_378_140, 298.257);

    private static Ellipsoid Clarke1866 => new(6_378_206.4, 294.978698213898);

    private static Ellipsoid International1924 => new(6_378_388, 297);

    /// <summary>
    /// From "4326", "EPSG:4326", "urn:ogc:def:crs:EPSG::4326", an OGC address or "CRS84". Null if it is not built in.
    /// </summary>
    public static CoordinateSystem? Find(string text)
    {
        string lastPart = text[(text.LastIndexOfAny([':', '/']) + 1)..].Trim();
        if (lastPart.ToUpperInvariant() is "CRS84" or "CRS83" or "WGS84" or "WGS 84")
            return new CoordinateSystem("WGS 84", Ellipsoid.Wgs84);

        bool isOfEpsg = lastPart == text.Trim() || text.Contains("EPSG", StringComparison.OrdinalIgnoreCase);
        return isOfEpsg && int.TryParse(lastPart, out int code) ? Find(code) : null;
    }

    public static CoordinateSystem? Find(int code)
    {
        string name = $"EPSG:{code}";
        if (EllipsoidOfGeographic(code) is { } ellipsoid)
            return new CoordinateSystem(name, ellipsoid);

        var earth = EllipsoidOfProjected(code);
        var projection = UtmZone(code, earth) ?? GaussKrugerZone(code, earth) ?? SingleMap(code, earth);
        return projection is null ? null : new CoordinateSystem(name, earth, projection);
    }

    /// <summary>Null unless the code is of a system in degrees.</summary>
    private static Ellipsoid? EllipsoidOfGeographic(int code) =>
        code switch
        {
            4326 or 4979 => Ellipsoid.Wgs84, // WGS 84, without and with heights
            4490 or 4612 or 6668 => Ellipsoid.Wgs84, // CGCS2000, JGD2000, JGD2011
            4269 or 4617 or 6318 => Ellipsoid.Wgs84, // NAD83, NAD83(CSRS), NAD83(2011)
            4674 or 4483 or 6365 => Ellipsoid.Wgs84, // SIRGAS 2000, Mexico ITRF92 and ITRF2008
            4283 or 7844 or 4167 => Ellipsoid.Wgs84, // GDA94, GDA2020, NZGD2000
            4258 or 4148 => Ellipsoid.Wgs84, // ETRS89, Hartebeesthoek94
            4214 or 4284 => Krassowsky1940, // Beijing 1954, Pulkovo 1942
            4610 => Iag1975, // Xian 1980
            4267 => Clarke1866, // NAD27
            4230 => International1924, // ED50
            _ => null,
        };

    private static Ellipsoid EllipsoidOfProjected(int code) =>
        code switch
        {
            (>= 2401 and <= 2442) or (>= 21413 and <= 21463) => Krassowsky1940, // Beijing 1954
            >= 2327 and <= 2390 => Iag1975, // Xian 1980
            3857 or 900913 => Ellipsoid.Wgs84.ToSphere(), // Web Mercator
            _ => Ellipsoid.Wgs84,
        };

    private static FileProjection? UtmZone(int code, Ellipsoid earth)
    {
        FileProjection North(int zone) =>
            new(new TransverseMercator(earth, originLat: 0, scale: 0.9996), (6 * zone) - 183, ZoneFalseEasting);

        FileProjection South(int zone) => North(zone) with { FalseNorthing = SouthernFalseNorthing };

        return code switch
        {
            >= 32601 and <= 32660 => North(code - 32600), // WGS 84
            >= 32701 and <= 32760 => South(code - 32700),
            >= 26901 and <= 26923 => North(code - 26900), // NAD83
            >= 25828 and <= 25837 => North(code - 25800), // ETRS89
            >= 28348 and <= 28358 => South(code - 28300), // GDA94
            >= 31965 and <= 31976 => North(code - 31954), // SIRGAS 2000
            >= 31977 and <= 31985 => South(code - 31960),
            >= 6366 and <= 6371 => North(code - 6355), // Mexico ITRF2008
            _ => null,
        };
    }

    /// <summary>
    /// Each Chinese datum has its zones from 75°E on twice: with the zone's number in front of the easting, then
    /// without.
    /// </summary>
    private static FileProjection? GaussKrugerZone(int code, Ellipsoid earth)
    {
        FileProjection Zone(int index, int degrees, int zones, int firstNumber)
        {
            int numberInFront = index < zones ? firstNumber + index : 0;
            return new FileProjection(
                new TransverseMercator(earth, originLat: 0, scale: 1),
                CentralMeridian: 75 + (degrees * (index % zones)),
                FalseEasting: ZoneFalseEasting + (1_000_000 * numberInFront)
            );
        }

        const int SixDegreeZones = 11;
        FileProjection SixDegrees(int index) => Zone(index, degrees: 6, SixDegreeZones, firstNumber: 13);
        FileProjection ThreeDegrees(int index) => Zone(index, degrees: 3, zones: 21, firstNumber: 25);

        return code switch
        {
            >= 4491 and <= 4512 => SixDegrees(code - 4491), // CGCS2000
            >= 4513 and <= 4554 => ThreeDegrees(code - 4513),
            >= 2327 and <= 2348 => SixDegrees(code - 2327), // Xian 1980
            >= 2349 and <= 2390 => ThreeDegrees(code - 2349),
            >= 21413 and <= 21423 => SixDegrees(code - 21413), // Beijing 1954
            >= 21453 and <= 21463 => SixDegrees(code - 21453 + SixDegreeZones),
            >= 2401 and <= 2442 => ThreeDegrees(code - 2401),
            _ => null,
        };
    }

    /// <summary>The maps that are not cut into zones.</summary>
    private static FileProjection? SingleMap(int code, Ellipsoid earth)
    {
        ProjectionMethod Polar(double trueLat) => ConformalConic.PolarStereographic(earth, trueLat, scale: 1);

        ProjectionMethod Lambert(double originLat, double parallel1, double parallel2) =>
            ConformalConic.Lambert(earth, originLat, parallel1, parallel2, scale: 1);

        // After the method come the central meridian, the false easting and the false northing.
        return code switch
        {
            3857 or 900913 or 3395 => new(new Mercator(earth, trueLat: 0, scale: 1)), // The world
            3413 => new(Polar(70), -45), // Northern sea ice
            3995 => new(Polar(71)), // The Arctic
            3031 => new(Polar(-71)), // Antarctica
            3976 => new(Polar(-70)), // Southern sea ice
            3035 => new(new AzimuthalEqualArea(earth, 52), 10, 4_321_000, 3_210_000), // Europe
            5070 => new(EqualAreaConic.Albers(earth, 23, 29.5, 45.5), -96), // The conterminous United States
            3577 => new(EqualAreaConic.Albers(earth, 0, -18, -36), 132), // Australia
            6372 => new(Lambert(12, 17.5, 29.5), -102, 2_500_000), // Mexico
            3978 => new(Lambert(49, 49, 77), -95), // Canada
            2154 => new(Lambert(46.5, 49, 44), 3, 700_000, 6_600_000), // France
            _ => null,
        };
    }
}
