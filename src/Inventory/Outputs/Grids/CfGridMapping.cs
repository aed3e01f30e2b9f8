using Inventory.Formats.NetCdf;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Outputs.Grids;

/// <summary>The variable whose attributes state a grid's coordinate system in CF.</summary>
internal static class CfGridMapping
{
    public const string Name = "crs";

    public static void Define(NetCdfWriter file, Grid grid)
    {
        var crs = file.Variable<int>(Name);
        if (grid.Projection is { } projection)
            Describe(crs, projection);
        else
            crs.With("grid_mapping_name", "latitude_longitude");
        crs.With("earth_radius", grid.Radius);
    }

    private static void Describe(NetCdfOutputVariable<int> crs, GridProjection projection)
    {
        var map = MapParameters.Of(projection);
        switch (projection.Kind)
        {
            case GridProjectionKind.Lambert:
                // A tangent cone states its parallel twice: given one, GDAL takes the latitude of the origin for it.
                crs.With("grid_mapping_name", "lambert_conformal_conic");
                crs.With("standard_parallel", new[] { projection.Parallel1, projection.Parallel2 });
                crs.With("longitude_of_central_meridian", projection.CentralMeridian);
                crs.With("latitude_of_projection_origin", map.OriginLat);
                break;

            case GridProjectionKind.Polar:
                crs.With("grid_mapping_name", "polar_stereographic");
                crs.With("standard_parallel", projection.Parallel1);
                crs.With("straight_vertical_longitude_from_pole", projection.CentralMeridian);
                crs.With("latitude_of_projection_origin", map.OriginLat);
                break;

            default:
                crs.With("grid_mapping_name", "mercator");
                crs.With("standard_parallel", projection.Parallel1);
                crs.With("longitude_of_projection_origin", projection.CentralMeridian);
                break;
        }
        crs.With("false_easting", map.FalseEasting);
        crs.With("false_northing", map.FalseNorthing);
    }
}
