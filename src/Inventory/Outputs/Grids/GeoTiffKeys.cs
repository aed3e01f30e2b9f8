using Inventory.Formats.Tiff;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Outputs.Grids;

/// <summary>Where a GeoTIFF lies: its north-west corner, its pixel size and its coordinate system.</summary>
internal static class GeoTiffKeys
{
    public static void Add(TiffDirectoryWriter tags, Grid grid)
    {
        // A tie point is a column, a row and a level, then their x, y and z.
        tags.Doubles((ushort)TiffTag.TiePoints, 0, 0, 0, grid.X.Min, grid.Y.Max, 0);
        tags.Doubles((ushort)TiffTag.PixelScale, grid.X.Step, grid.Y.Step, 0);

        var keys = new GeoKeyWriter();
        keys.Code(GeoKey.RasterType, GeoCodes.PixelIsArea);
        if (grid.Projection is { } projection)
        {
            keys.Code(GeoKey.ModelType, GeoCodes.Projected);
            AddSphere(keys, grid.Radius);
            AddProjection(keys, projection);
        }
        else
        {
            keys.Code(GeoKey.ModelType, GeoCodes.Geographic);
            keys.Code(GeoKey.GeographicType, GeoCodes.Wgs84);
        }
        keys.AddTo(tags);
    }

    private static void AddSphere(GeoKeyWriter keys, double radius)
    {
        keys.Code(GeoKey.GeographicType, GeoCodes.UserDefined);
        keys.Code(GeoKey.Datum, GeoCodes.UserDefined);
        keys.Code(GeoKey.PrimeMeridian, GeoCodes.Greenwich);
        keys.Code(GeoKey.AngularUnits, GeoCodes.Degree);
        keys.Code(GeoKey.Ellipsoid, GeoCodes.UserDefined);
        keys.Measure(GeoKey.SemiMajorAxis, radius);
        keys.Measure(GeoKey.SemiMinorAxis, radius);
    }

    private static void AddProjection(GeoKeyWriter keys, GridProjection projection)
    {
        keys.Code(GeoKey.ProjectedType, GeoCodes.UserDefined);
        keys.Code(GeoKey.Projection, GeoCodes.UserDefined);
        keys.Code(GeoKey.LinearUnits, GeoCodes.Metre);

        var map = MapParameters.Of(projection);
        if (projection.Kind == GridProjectionKind.Lambert)
            AddLambert(keys, projection, map);
        else if (projection.Kind == GridProjectionKind.Polar)
            AddPolar(keys, projection, map);
        else
            AddMercator(keys, projection, map);
    }

    private static void AddLambert(GeoKeyWriter keys, GridProjection projection, MapParameters map)
    {
        keys.Code(GeoKey.Method, GeoCodes.LambertTwoParallels);
        keys.Measure(GeoKey.Parallel1, projection.Parallel1);
        keys.Measure(GeoKey.Parallel2, projection.Parallel2);
        keys.Measure(GeoKey.FalseOriginLon, projection.CentralMeridian);
        keys.Measure(GeoKey.FalseOriginLat, map.OriginLat);
        keys.Measure(GeoKey.FalseOriginEasting, map.FalseEasting);
        keys.Measure(GeoKey.FalseOriginNorthing, map.FalseNorthing);
    }

    /// <summary>The latitude of true scale goes in the key of the origin's latitude.</summary>
    private static void AddPolar(GeoKeyWriter keys, GridProjection projection, MapParameters map)
    {
        keys.Code(GeoKey.Method, GeoCodes.PolarStereographic);
        keys.Measure(GeoKey.OriginLat, projection.Parallel1);
        keys.Measure(GeoKey.VerticalLon, projection.CentralMeridian);
        keys.Measure(GeoKey.ScaleAtOrigin, 1);
        keys.Measure(GeoKey.FalseEasting, map.FalseEasting);
        keys.Measure(GeoKey.FalseNorthing, map.FalseNorthing);
    }

    private static void AddMercator(GeoKeyWriter keys, GridProjection projection, MapParameters map)
    {
        keys.Code(GeoKey.Method, GeoCodes.Mercator);
        keys.Measure(GeoKey.Parallel1, projection.Parallel1);
        keys.Measure(GeoKey.OriginLon, projection.CentralMeridian);
        keys.Measure(GeoKey.OriginLat, 0);
        keys.Measure(GeoKey.FalseEasting, map.FalseEasting);
        keys.Measure(GeoKey.FalseNorthing, map.FalseNorthing);
    }
}
