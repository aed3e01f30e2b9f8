using static System.Math;
using static Inventory.Space.Sphere;

namespace Inventory.Space.Projections;

/// <summary>From map coordinates back to longitude and latitude on an ellipsoid, after Snyder (1987). Parameters are in degrees.</summary>
/// <param name="Angles">From metres off the natural origin to radians east of the central meridian and north; NaN off the map.</param>
internal sealed record MapProjection(Func<double, double, (double East, double Lat)> Angles)
{
    public double CentralMeridian { get; init; }

    /// <summary>In the map's units, as is <see cref="FalseNorthing"/>.</summary>
    public double FalseEasting { get; init; }

    public double FalseNorthing { get; init; }

    public double MetresPerUnit { get; init; } = 1;

    /// <summary>Krüger's series to the third order of n = f / (2 − f), which is good to a centimetre 4,000 km from the central meridian.</summary>
    public static MapProjection TransverseMercator(Ellipsoid earth, double originLat, double scale)
    {
        double n = earth.Flattening / (2 - earth.Flattening),
            n2 = n * n,
            n3 = n2 * n;
        double radius = scale * earth.Radius / (1 + n) * (1 + (n2 / 4) + (n2 * n2 / 64));
        double[] forth = [(n / 2) - (2 * n2 / 3) + (5 * n3 / 16), (13 * n2 / 48) - (3 * n3 / 5), 61 * n3 / 240];
        double[] back = [(n / 2) - (2 * n2 / 3) + (37 * n3 / 96), (n2 / 48) + (n3 / 15), 17 * n3 / 480];
        double conformal = Atan(Sinh(earth.Isometric(originLat * Radian))),
            origin = conformal + forth.Select((term, j) => term * Sin(2 * (j + 1) * conformal)).Sum();
        return new(
            (x, y) =>
            {
                double north = (y / radius) + origin,
                    east = x / radius,
                    xi = north,
                    eta = east;
                if (Abs(east) > 1 || Abs(north) > 2)
                    return (double.NaN, double.NaN);
                for (int j = 1; j <= 3; j++)
                    (xi, eta) = (
                        xi - (back[j - 1] * Sin(2 * j * north) * Cosh(2 * j * east)),
                        eta - (back[j - 1] * Cos(2 * j * north) * Sinh(2 * j * east))
                    );
                return (
                    Atan2(Sinh(eta), Cos(xi)),
                    earth.FromIsometric(Asinh(Sin(xi) / double.Hypot(Sinh(eta), Cos(xi))))
                );
            }
        );
    }

    public static MapProjection Mercator(Ellipsoid earth, double trueLat, double scale)
    {
        double radius = scale * earth.Parallel(trueLat * Radian);
        return new((x, y) => (x / radius, earth.FromIsometric(y / radius)));
    }

    /// <summary>ρ = c · exp(−nψ), with n and ρ negative in the south.</summary>
    public static MapProjection Lambert(
        Ellipsoid earth,
        double originLat,
        double parallel1,
        double parallel2,
        double scale
    )
    {
        double phi1 = parallel1 * Radian,
            phi2 = parallel2 * Radian;
        double n =
            Abs(phi1 - phi2) < 1e-9
                ? Sin(phi1)
                : Log(earth.Parallel(phi1) / earth.Parallel(phi2)) / (earth.Isometric(phi2) - earth.Isometric(phi1));
        double c = scale * earth.Parallel(phi1) / n * Exp(n * earth.Isometric(phi1));
        return Cone(n, Abs(originLat) == 90 ? 0 : c * Exp(-n * earth.Isometric(originLat * Radian)), rho =>
            earth.FromIsometric(-Log(rho / c) / n)
        );
    }

    /// <summary>The cone with n = ±1. At a true latitude of ±90° the formula for c is the limit of the general one.</summary>
    public static MapProjection PolarStereographic(Ellipsoid earth, double trueLat, double scale)
    {
        double n = trueLat < 0 ? -1 : 1,
            phi = Abs(trueLat) * Radian,
            e = earth.Eccentricity;
        double c =
            n * scale * earth.Radius * (1 + Sin(phi)) / Sqrt(1 - Pow(e * Sin(phi), 2)) * Exp(-e * Atanh(e * Sin(phi)));
        return Cone(n, 0, rho => earth.FromIsometric(-Log(rho / c) / n));
    }

    /// <summary>ρ = a √(c − nq) / n.</summary>
    public static MapProjection Albers(Ellipsoid earth, double originLat, double parallel1, double parallel2)
    {
        double phi1 = parallel1 * Radian,
            phi2 = parallel2 * Radian,
            a = earth.Radius,
            m1 = earth.Parallel(phi1) / a,
            m2 = earth.Parallel(phi2) / a;
        double n = Abs(phi1 - phi2) < 1e-9
                ? Sin(phi1)
                : ((m1 * m1) - (m2 * m2)) / (earth.Zone(phi2) - earth.Zone(phi1)),
            c = (m1 * m1) + (n * earth.Zone(phi1));
        return Cone(n, a * Sqrt(c - (n * earth.Zone(originLat * Radian))) / n, rho =>
            earth.FromZone((c - Pow(rho * n / a, 2)) / n)
        );
    }

    /// <summary>Lambert's azimuthal map of the sphere of equal area, stretched by d to be true in all directions at its centre.</summary>
    public static MapProjection AzimuthalEqualArea(Ellipsoid earth, double originLat)
    {
        double polar = earth.Zone(PI / 2),
            radius = earth.Radius * Sqrt(polar / 2);
        double sin = Clamp(earth.Zone(originLat * Radian) / polar, -1, 1),
            cos = Sqrt(1 - (sin * sin)),
            d = cos < 1e-7 ? 1 : earth.Parallel(originLat * Radian) / (radius * cos);
        return new(
            (x, y) =>
            {
                double rho = Max(double.Hypot(x / d, y * d), 1e-9),
                    arc = 2 * Asin(rho / (2 * radius));
                return (
                    Atan2(x / d * Sin(arc), (rho * cos * Cos(arc)) - (y * d * sin * Sin(arc))),
                    earth.FromZone(polar * ((Cos(arc) * sin) + (y * d * Sin(arc) * cos / rho)))
                );
            }
        );
    }

    /// <summary>In degrees, with the longitude not wrapped; NaN off the map.</summary>
    public (double Lon, double Lat) Inverse(double x, double y)
    {
        var (east, lat) = Angles((x - FalseEasting) * MetresPerUnit, (y - FalseNorthing) * MetresPerUnit);
        return (Abs(east) <= 2 * PI ? CentralMeridian + (east / Radian) : double.NaN, lat / Radian);
    }

    /// <summary>An unrolled cone leaves a gap, where no place lies.</summary>
    private static MapProjection Cone(double n, double originRho, Func<double, double> latitude) =>
        new(
            (x, y) =>
            {
                double sign = n < 0 ? -1 : 1,
                    rho = double.Hypot(x, originRho - y),
                    east = rho == 0 ? 0 : Atan2(sign * x, sign * (originRho - y)) / n;
                return (Abs(east) <= PI + 1e-8 ? east : double.NaN, latitude(sign * rho));
            }
        );
}
