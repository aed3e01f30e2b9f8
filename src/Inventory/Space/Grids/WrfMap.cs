using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>The projection that all domains of a WRF run share, in WRF's own terms.</summary>
/// <param name="Code">MAP_PROJ.</param>
/// <param name="TrueLat1">Its sign is the hemisphere of a polar map.</param>
/// <param name="TrueLat2">Used by Lambert alone.</param>
/// <param name="StandLon">The central meridian, except on a Mercator map.</param>
/// <param name="PoleLat">±90 unless a longitude-latitude grid is rotated.</param>
internal sealed record WrfMap(int Code, double TrueLat1, double TrueLat2, double StandLon, double PoleLat)
{
    public const int Lambert = 1,
        Polar = 2,
        Mercator = 3,
        LatLon = 6;

    /// <summary>WRF gives the DX of a longitude-latitude grid in metres along the equator.</summary>
    public const double MetresPerDegree = Projection.ModelRadius * Sphere.Radian;

    public const string Supported = "Use a Lambert, polar, Mercator or unrotated lat-lon domain.";

    /// <summary>
    /// Null for longitude and latitude. Its x = y = 0 is on the central meridian, as a GRIDDESC would have it:
    /// at the latitude of <paramref name="reference"/> for Lambert, at the pole, or on the equator.
    /// </summary>
    public Projection? ProjectionNear(LonLat reference, Origin origin) =>
        Code switch
        {
            // WPS takes parallels within 0.1° of each other for a tangent cone.
            Lambert => GridFile.Checked(
                ProjectionKind.Lambert,
                TrueLat1,
                Math.Abs(TrueLat1 - TrueLat2) > 0.1 ? TrueLat2 : TrueLat1,
                StandLon,
                reference with
                {
                    Lon = StandLon,
                },
                origin
            ),
            Polar => GridFile.Checked(
                ProjectionKind.Polar,
                TrueLat1,
                TrueLat1,
                StandLon,
                new(StandLon, TrueLat1 < 0 ? -90 : 90),
                origin
            ),
            Mercator => GridFile.Checked(
                ProjectionKind.Mercator,
                TrueLat1,
                TrueLat1,
                reference.Lon,
                new(reference.Lon, 0),
                origin
            ),
            LatLon when Math.Abs(PoleLat) == 90 => null,
            LatLon => throw new InputException(
                origin,
                $"This lat-lon domain has a rotated pole (pole_lat is not 90), which is not supported. {Supported}"
            ),
            _ => throw new InputException(
                origin,
                $"MAP_PROJ {Code} ({Code switch { 0 => "an idealised case", 203 => "NMM's rotated pole", _ => "unknown" }}) is not supported. {Supported}"
            ),
        };
}
