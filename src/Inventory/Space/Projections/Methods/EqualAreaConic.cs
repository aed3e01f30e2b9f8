using static System.Math;

namespace Inventory.Space.Projections.Methods;

/// <summary>The cone that keeps areas: ρ = a √(c − nq) / n, where a is the earth's radius.</summary>
internal sealed class EqualAreaConic(Ellipsoid earth, double n, double c, double originRho) : Conic(n, originRho)
{
    /// <summary>With one standard parallel, given twice, or with two (Snyder, chapter 14).</summary>
    public static EqualAreaConic Albers(Ellipsoid earth, double originLat, double parallel1, double parallel2)
    {
        double phi1 = parallel1 * Sphere.Radian;
        double phi2 = parallel2 * Sphere.Radian;
        double m1 = earth.RadiusOfParallel(phi1) / earth.Radius;
        double m2 = earth.RadiusOfParallel(phi2) / earth.Radius;
        double q0 = earth.Zone(originLat * Sphere.Radian);
        double q1 = earth.Zone(phi1);
        double q2 = earth.Zone(phi2);

        double n = IsTangent(phi1, phi2) ? Sin(phi1) : ((m1 * m1) - (m2 * m2)) / (q2 - q1);
        double c = (m1 * m1) + (n * q1);
        double originRho = earth.Radius * Sqrt(c - (n * q0)) / n;
        return new EqualAreaConic(earth, n, c, originRho);
    }

    protected override double LatitudeAt(double rho) => earth.FromZone((c - Pow(rho * N / earth.Radius, 2)) / N);
}
