using static System.Math;

namespace Inventory.Space.Projections.Methods;

/// <summary>
/// Krüger's series to the third order of n = f / (2 − f), which is good to a centimetre 4,000 km from the central
/// meridian. It leads from the ellipsoid's map to ξ (north) and η (east) on the map of the conformal sphere.
/// </summary>
internal sealed class TransverseMercator : ProjectionMethod
{
    private readonly Ellipsoid _earth;

    /// <summary>Of the circle that is as long as a meridian on the map, in metres.</summary>
    private readonly double _radius;

    /// <summary>The terms of the series from the ellipsoid's map to the sphere's.</summary>
    private readonly double[] _beta;

    /// <summary>From the equator to the natural origin, in radii.</summary>
    private readonly double _originNorth;

    public TransverseMercator(Ellipsoid earth, double originLat, double scale)
    {
        double n = earth.Flattening / (2 - earth.Flattening);
        double n2 = n * n;
        double n3 = n2 * n;

        _earth = earth;
        _radius = scale * earth.Radius / (1 + n) * (1 + (n2 / 4) + (n2 * n2 / 64));
        _beta = [(n / 2) - (2 * n2 / 3) + (37 * n3 / 96), (n2 / 48) + (n3 / 15), 17 * n3 / 480];

        // The origin is given as a latitude, so it takes the series in the other direction.
        double[] alpha = [(n / 2) - (2 * n2 / 3) + (5 * n3 / 16), (13 * n2 / 48) - (3 * n3 / 5), 61 * n3 / 240];
        double conformalLat = Atan(Sinh(earth.Isometric(originLat * Sphere.Radian)));
        _originNorth = conformalLat + alpha.Select((term, j) => term * Sin(2 * (j + 1) * conformalLat)).Sum();
    }

    public override Angles Inverse(double x, double y)
    {
        double north = (y / _radius) + _originNorth;
        double east = x / _radius;
        if (Abs(east) > 1 || Abs(north) > 2)
            return Angles.OffTheMap;

        double xi = north;
        double eta = east;
        for (int j = 1; j <= _beta.Length; j++)
        {
            xi -= _beta[j - 1] * Sin(2 * j * north) * Cosh(2 * j * east);
            eta -= _beta[j - 1] * Cos(2 * j * north) * Sinh(2 * j * east);
        }

        double psi = Asinh(Sin(xi) / double.Hypot(Sinh(eta), Cos(xi)));
        return new Angles(Atan2(Sinh(eta), Cos(xi)), _earth.FromIsometric(psi));
    }
}
