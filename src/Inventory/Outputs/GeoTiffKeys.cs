using Inventory.Formats.Tiff;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Outputs;

/// <summary>Where a GeoTIFF lies: its north-west corner, its pixel size and its coordinate system.</summary>
internal static class GeoTiffKeys
{
    private const ushort PixelScaleTag = 33550,
        TiepointTag = 33922,
        KeysTag = 34735,
        DoublesTag = 34736;
    private const int Projected = 1,
        Geographic = 2,
        PixelIsArea = 1,
        Wgs84 = 4326,
        UserDefined = 32767,
        Greenwich = 8901,
        Metre = 9001,
        Degree = 9102;
    private const int Mercator = 7,
        LambertTwoParallels = 8,
        PolarStereographic = 15;

    private enum Key
    {
        ModelType = 1024,
        RasterType = 1025,
        GeographicType = 2048,
        Datum = 2050,
        PrimeMeridian = 2051,
        AngularUnits = 2054,
        Ellipsoid = 2056,
        SemiMajorAxis = 2057,
        SemiMinorAxis = 2058,
        ProjectedType = 3072,
        Projection = 3074,
        Method = 3075,
        LinearUnits = 3076,
        Parallel1 = 3078,
        Parallel2 = 3079,
        OriginLon = 3080,
        OriginLat = 3081,
        FalseEasting = 3082,
        FalseNorthing = 3083,
        FalseOriginLon = 3084,
        FalseOriginLat = 3085,
        FalseOriginEasting = 3086,
        FalseOriginNorthing = 3087,
        ScaleAtOrigin = 3092,
        VerticalLon = 3095,
    }

    public static void Add(TiffDirectoryWriter tags, Grid grid)
    {
        tags.Doubles(PixelScaleTag, grid.X.Step, grid.Y.Step, 0);
        tags.Doubles(TiepointTag, 0, 0, 0, grid.X.Min, grid.Y.Max, 0);

        // A code stands in its key. A measure stands in a tag of doubles, and the key points there.
        var keys = KeysOf(grid);
        List<int> directory = [1, 1, 0, keys.Length];
        List<double> doubles = [];
        foreach (var (key, value) in keys.OrderBy(k => k.Key))
        {
            directory.AddRange(value is int code ? [(int)key, 0, 1, code] : [(int)key, DoublesTag, 1, doubles.Count]);
            if (value is double measure)
                doubles.Add(measure);
        }
        tags.Shorts(KeysTag, [.. directory]);
        tags.Doubles(DoublesTag, [.. doubles]);
    }

    private static (Key Key, object Value)[] KeysOf(Grid grid) =>
        grid.Projection is not { } projection
            ? [(Key.ModelType, Geographic), (Key.RasterType, PixelIsArea), (Key.GeographicType, Wgs84)]
            :
            [
                (Key.ModelType, Projected),
                (Key.RasterType, PixelIsArea),
                (Key.GeographicType, UserDefined),
                (Key.Datum, UserDefined),
                (Key.PrimeMeridian, Greenwich),
                (Key.AngularUnits, Degree),
                (Key.Ellipsoid, UserDefined),
                (Key.SemiMajorAxis, grid.Radius),
                (Key.SemiMinorAxis, grid.Radius),
                (Key.ProjectedType, UserDefined),
                (Key.Projection, UserDefined),
                (Key.LinearUnits, Metre),
                .. KeysOf(projection, MapParameters.Of(projection)),
            ];

    /// <summary>A polar plane's latitude of true scale goes in the key of the origin's latitude.</summary>
    private static (Key, object)[] KeysOf(Projection p, MapParameters map) =>
        p.Kind switch
        {
            ProjectionKind.Lambert =>
            [
                (Key.Method, LambertTwoParallels),
                (Key.Parallel1, p.Parallel1),
                (Key.Parallel2, p.Parallel2),
                (Key.FalseOriginLon, p.CentralMeridian),
                (Key.FalseOriginLat, map.OriginLat),
                (Key.FalseOriginEasting, map.FalseEasting),
                (Key.FalseOriginNorthing, map.FalseNorthing),
            ],
            ProjectionKind.Polar =>
            [
                (Key.Method, PolarStereographic),
                (Key.OriginLat, p.Parallel1),
                (Key.VerticalLon, p.CentralMeridian),
                (Key.ScaleAtOrigin, 1.0),
                (Key.FalseEasting, map.FalseEasting),
                (Key.FalseNorthing, map.FalseNorthing),
            ],
            _ =>
            [
                (Key.Method, Mercator),
                (Key.Parallel1, p.Parallel1),
                (Key.OriginLon, p.CentralMeridian),
                (Key.OriginLat, 0.0),
                (Key.FalseEasting, map.FalseEasting),
                (Key.FalseNorthing, map.FalseNorthing),
            ],
        };
}
