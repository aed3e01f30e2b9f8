using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>A projection as GIS formats state it: from a point on the central meridian, with a false easting and northing in metres.</summary>
internal readonly record struct MapParameters(double OriginLat, double FalseEasting, double FalseNorthing)
{
    /// <summary>A model may put x = y = 0 anywhere. The false origin is then wherever the stated point falls on the model's plane.</summary>
    public static MapParameters Of(Projection projection)
    {
        double lat = projection.Kind switch
        {
            ProjectionKind.Lambert => projection.Origin.Lat,
            ProjectionKind.Polar => projection.Pole,
            _ => 0,
        };
        var (x, y) = projection.Forward(new(projection.CentralMeridian, lat));
        return new(lat, Math.Round(x, 6) + 0.0, Math.Round(y, 6) + 0.0);
    }
}
