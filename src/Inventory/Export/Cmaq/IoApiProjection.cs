using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Export.Cmaq;

/// <summary>GDTYP, P_ALP, P_BET, P_GAM, XCENT and YCENT.</summary>
internal sealed record IoApiProjection(
    int Type,
    double Alpha,
    double Beta,
    double Gamma,
    double XCentre,
    double YCentre
)
{
    private const int LonLatType = 1;
    private const int LambertType = 2;
    private const int PolarType = 6;
    private const int MercatorType = 7;

    public static IoApiProjection None { get; } = new(LonLatType, 0, 0, 0, 0, 0);

    /// <param name="projection">The grid's.</param>
    /// <param name="centre">Where x and y are 0.</param>
    public static IoApiProjection Of(GridProjection projection, LonLat centre)
    {
        double first = projection.Parallel1;
        double second = projection.Parallel2;
        var (type, alpha, beta) = projection.Kind switch
        {
            GridProjectionKind.Lambert => (LambertType, Math.Min(first, second), Math.Max(first, second)),
            GridProjectionKind.Polar => (PolarType, projection.Pole / 90, first),
            _ => (MercatorType, first, 0.0),
        };
        return new IoApiProjection(type, alpha, beta, projection.CentralMeridian, centre.Lon, centre.Lat);
    }
}
