using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>The projection that all domains of a WRF simulation share, in WRF's own terms.</summary>
/// <param name="Code">MAP_PROJ.</param>
/// <param name="TrueLat1">Its sign is the hemisphere of a polar map.</param>
/// <param name="TrueLat2">Used by Lambert alone.</param>
/// <param name="StandLon">The central meridian, except on a Mercator map.</param>
/// <param name="PoleLat">±90 unless a longitude-latitude grid is rotated.</param>
internal sealed record WrfMap(int Code, double TrueLat1, double TrueLat2, double StandLon, double PoleLat)
{
    // The values of MAP_PROJ that are supported.
    public const int Lambert = 1;
    public const int Polar = 2;
    public const int Mercator = 3;
    public const int LatLon = 6;

    /// <summary>WRF gives the DX of a longitude-latitude grid in metres along the equator.</summary>
    public const double MetresPerDegree = GridProjection.ModelRadius * Sphere.Radian;

    public const string Supported = "Use a Lambert, polar, Mercator or unrotated lat-lon domain.";

    /// <summary>WPS takes parallels within 0.1° of each other for a tangent cone.</summary>
    private double SecondParallel => Math.Abs(TrueLat1 - TrueLat2) > 0.1 ? TrueLat2 : TrueLat1;

    /// <summary>
    /// Null for longitude and latitude. Its x = y = 0 is on the central meridian, as a GRIDDESC would have it:
    /// at the latitude of <paramref name="reference"/> for Lambert, at the pole, or on the equator.
    /// </summary>
    public GridProjection? ProjectionNear(LonLat reference, Origin origin)
    {
        switch (Code)
        {
            case Lambert:
                var centre = new LonLat(StandLon, reference.Lat);
                return ModelProjection.Lambert(TrueLat1, SecondParallel, StandLon, centre, origin);

            case Polar:
                var pole = new LonLat(StandLon, TrueLat1 < 0 ? -90 : 90);
                return ModelProjection.Polar(TrueLat1, StandLon, pole, origin);

            case Mercator:
                var onEquator = new LonLat(reference.Lon, 0);
                return ModelProjection.Mercator(TrueLat1, reference.Lon, onEquator, origin);

            case LatLon when Math.Abs(PoleLat) == 90:
                return null;

            default:
                throw new InputException(origin, $"{WhyUnsupported()} {Supported}");
        }
    }

    private string WhyUnsupported()
    {
        if (Code == LatLon)
            return "This lat-lon domain has a rotated pole (pole_lat is not 90), which is not supported.";

        string name = Code switch
        {
            0 => "an idealised case",
            203 => "NMM's rotated pole",
            _ => "unknown",
        };
        return $"MAP_PROJ {Code} ({name}) is not supported.";
    }
}
