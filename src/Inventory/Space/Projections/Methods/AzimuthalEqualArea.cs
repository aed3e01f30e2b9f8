using static System.Math;

namespace Inventory.Space.Projections.Methods;

/// <summary>
/// Lambert's azimuthal map of the sphere that has the ellipsoid's area, stretched to be true in all directions at its
/// centre (Snyder, chapter 24).
/// </summary>
internal sealed class AzimuthalEqualArea : ProjectionMethod
{
    /// <summary>In metres. It keeps the centre itself from a division by zero.</summary>
    private const double LeastRho = 1e-9;

    private readonly Ellipsoid _earth;
    private readonly double _polarZone;
    private readonly double _sphereRadius;

    // Of the centre's latitude on the sphere.
    private readonly double _sinCentre;
    private readonly double _cosCentre;

    /// <summary>Snyder's D, by which x is stretched and y is shrunk.</summary>
    private readonly double _stretch;

    public AzimuthalEqualArea(Ellipsoid earth, double originLat)
    {
        double phi0 = originLat * Sphere.Radian;

        _earth = earth;
        _polarZone = earth.Zone(PI / 2);
        _sphereRadius = earth.Radius * Sqrt(_polarZone / 2);
        _sinCentre = Clamp(earth.Zone(phi0) / _polarZone, -1, 1);
        _cosCentre = Sqrt(1 - (_sinCentre * _sinCentre));

        bool isPolar = _cosCentre < 1e-7;
        _stretch = isPolar ? 1 : earth.RadiusOfParallel(phi0) / (_sphereRadius * _cosCentre);
    }

    public override Angles Inverse(double x, double y)
    {
        double sphereX = x / _stretch;
        double sphereY = y * _stretch;
        double rho = Max(double.Hypot(sphereX, sphereY), LeastRho);
        double arc = 2 * Asin(rho / (2 * _sphereRadius));

        double east = Atan2(sphereX * Sin(arc), (rho * _cosCentre * Cos(arc)) - (sphereY * _sinCentre * Sin(arc)));
        double sinLatOnSphere = (Cos(arc) * _sinCentre) + (sphereY * Sin(arc) * _cosCentre / rho);
        return new Angles(east, _earth.FromZone(_polarZone * sinLatOnSphere));
    }
}
