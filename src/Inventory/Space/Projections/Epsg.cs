using static Inventory.Space.Projections.MapProjection;

namespace Inventory.Space.Projections;

/// <summary>The systems that are known by their code alone, with parameters from the EPSG dataset of the IOGP. Easting comes first, whatever order the dataset gives.</summary>
internal static class Epsg
{
    /// <summary>From "4326", "EPSG:4326", "urn:ogc:def:crs:EPSG::4326", an OGC address or "CRS84". Null if it is not built in.</summary>
    public static CoordinateSystem? Find(string text)
    {
        string last = text[(text.LastIndexOfAny([':', '/']) + 1)..].Trim();
        if (last.ToUpperInvariant() is "CRS84" or "CRS83" or "WGS84" or "WGS 84")
            return new CoordinateSystem("WGS 84", Ellipsoid.Wgs84);
        return
            int.TryParse(last, out int code)
            && (last == text.Trim() || text.Contains("EPSG", StringComparison.OrdinalIgnoreCase))
            ? Find(code)
            : null;
    }

    public static CoordinateSystem? Find(int code)
    {
        var earth = code switch
        {
            4214 or 4284 or (>= 2401 and <= 2442) or (>= 21413 and <= 21463) => new Ellipsoid(6_378_245, 298.3),
            4610 or (>= 2327 and <= 2390) => new Ellipsoid(6_378_140, 298.257),
            4267 => new Ellipsoid(6_378_206.4, 294.978698213898),
            4230 => new Ellipsoid(6_378_388, 297),
            3857 or 900913 => new Ellipsoid(6_378_137, 0),
            _ => Ellipsoid.Wgs84,
        };
        if (
            code
            is 4326
                or 4979
                or 4490
                or 4269
                or 4258
                or 4283
                or 7844
                or 4674
                or 4167
                or 4612
                or 6668
                or 4617
                or 6318
                or 6365
                or 4483
                or 4148
                or 4214
                or 4284
                or 4610
                or 4267
                or 4230
        )
            return new CoordinateSystem($"EPSG:{code}", earth);
        return ProjectionOf(code, earth) is { } projection
            ? new CoordinateSystem($"EPSG:{code}", earth, projection)
            : null;
    }

    private static MapProjection? ProjectionOf(int code, Ellipsoid earth)
    {
        MapProjection At(MapProjection projection, double meridian, double east = 0, double north = 0) =>
            projection with
            {
                CentralMeridian = meridian,
                FalseEasting = east,
                FalseNorthing = north,
            };
        MapProjection Utm(int zone, bool south = false) =>
            At(TransverseMercator(earth, 0, 0.9996), (6 * zone) - 183, 500_000, south ? 10_000_000 : 0);

        // Each Chinese datum has its zones from 75°E on twice: with the zone's number in front of the easting, then without.
        MapProjection GaussKruger(int width, int index, bool numbered) =>
            At(
                TransverseMercator(earth, 0, 1),
                75 + (width * index),
                500_000 + (numbered ? 1_000_000 * (index + (width == 6 ? 13 : 25)) : 0)
            );
        MapProjection SixDegrees(int index) => GaussKruger(6, index % 11, index < 11);
        MapProjection ThreeDegrees(int index) => GaussKruger(3, index % 21, index < 21);

        return code switch
        {
            >= 32601 and <= 32660 => Utm(code - 32600),
            >= 32701 and <= 32760 => Utm(code - 32700, south: true),
            >= 26901 and <= 26923 => Utm(code - 26900),
            >= 25828 and <= 25837 => Utm(code - 25800),
            >= 28348 and <= 28358 => Utm(code - 28300, south: true),
            >= 31965 and <= 31976 => Utm(code - 31954),
            >= 31977 and <= 31985 => Utm(code - 31960, south: true),
            >= 6366 and <= 6371 => Utm(code - 6355),
            >= 4491 and <= 4512 => SixDegrees(code - 4491),
            >= 4513 and <= 4554 => ThreeDegrees(code - 4513),
            >= 2327 and <= 2348 => SixDegrees(code - 2327),
            >= 2349 and <= 2390 => ThreeDegrees(code - 2349),
            >= 21413 and <= 21423 => SixDegrees(code - 21413),
            >= 21453 and <= 21463 => SixDegrees(code - 21453 + 11),
            >= 2401 and <= 2442 => ThreeDegrees(code - 2401),
            3857 or 900913 or 3395 => Mercator(earth, 0, 1),
            3413 => At(PolarStereographic(earth, 70, 1), -45),
            3995 => PolarStereographic(earth, 71, 1),
            3031 => PolarStereographic(earth, -71, 1),
            3976 => PolarStereographic(earth, -70, 1),
            3035 => At(AzimuthalEqualArea(earth, 52), 10, 4_321_000, 3_210_000),
            5070 => At(Albers(earth, 23, 29.5, 45.5), -96),
            3577 => At(Albers(earth, 0, -18, -36), 132),
            6372 => At(Lambert(earth, 12, 17.5, 29.5, 1), -102, 2_500_000),
            3978 => At(Lambert(earth, 49, 49, 77, 1), -95),
            2154 => At(Lambert(earth, 46.5, 49, 44, 1), 3, 700_000, 6_600_000),
            _ => null,
        };
    }
}
