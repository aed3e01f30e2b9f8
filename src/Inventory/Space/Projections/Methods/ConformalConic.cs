using static System.Math;

namespace Inventory.Space.Projections.Methods;

/// <summary>The cones that keep angles: ρ = c · exp(−nψ).</summary>
internal sealed class ConformalConic(Ellipsoid earth, double n, double c, double originRho) : Conic(n, originRho)
{
    /// <summary>With one standard parallel, given twice, or with two (Snyder, chapter 15).</summary>
    public static ConformalConic Lambert(
        Ellipsoid earth,
        double originLat,
        double parallel1,
        double parallel2,
        double scale
    )
    {
        double phi1 = parallel1 * Sphere.Radian;
        double phi2 = parallel2 * Sphere.Radian;
        double r1 = earth.RadiusOfParallel(phi1);
        double r2 = earth.RadiusOfParallel(phi2);
        double psi1 = earth.Isometric(phi1);
        double psi2 = earth.Isometric(phi2);

        double n = IsTangent(phi1, phi2) ? Sin(phi1) : Log(r1 / r2) / (psi2 - psi1);
        double c = scale * r1 / n * Exp(n * psi1);
        double originRho = Abs(originLat) == 90 ? 0 : c * Exp(-n * earth.Isometric(originLat * Sphere.Radian));
        return new ConformalConic(earth, n, c, originRho);
    }

    /// <summary>
    /// The cone with n = ±1 (Snyder, chapter 21). At a true latitude of ±90° the formula for c is the limit of the
    /// general one.
    /// </summary>
    public static ConformalConic PolarStereographic(Ellipsoid earth, double trueLat, double scale)
    {
        double n = trueLat < 0 ? -1 : 1;
        double e = earth.Eccentricity;
        double sine = Sin(Abs(trueLat) * Sphere.Radian);
        double c = n * scale * earth.Radius * (1 + sine) / Sqrt(1 - Pow(e * sine, 2)) * Exp(-e * Atanh(e * sine));
        return new ConformalConic(earth, n, c, originRho: 0);
    }

    protected override double LatitudeAt(double rho) => earth.FromIsometric(-Log(rho / c) / N);
}
