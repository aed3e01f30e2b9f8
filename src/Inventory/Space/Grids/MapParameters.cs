using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// A projection as GIS formats state it: from a point on the central meridian, with a false easting and northing in
/// metres.
/// </summary>
internal readonly record struct MapParameters(double OriginLat, double FalseEasting, double FalseNorthing)
{
    /// <summary>
    /// A model may put x = y = 0 anywhere. The false origin is then wherever the stated point falls on its plane.
    /// </summary>
    public static MapParameters Of(GridProjection projection)
    {
        double lat = projection.Kind switch
        {
            GridProjectionKind.Lambert => projection.Origin.Lat,
            GridProjectionKind.Polar => projection.Pole,
            _ => 0,
        };
        var (x, y) = projection.Forward(new LonLat(projection.CentralMeridian, lat));
        return new MapParameters(lat, Rounded(x), Rounded(y));
    }

    /// <summary>To the micrometre. Adding zero turns -0 into 0.</summary>
    private static double Rounded(double metres) => Math.Round(metres, 6) + 0.0;
}
