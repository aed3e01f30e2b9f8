using Inventory.Quantities;

namespace Inventory.Space.Projections;

/// <summary>
/// The conformal projections of air-quality models, on their sphere (Snyder 1987, chapters 7, 15 and 21).
/// With t = tan(π/4 − φ/2), a cone has ρ = c · tⁿ, x = ρ sin nΔλ and y = −ρ cos nΔλ. The polar plane is the cone with n = 1.
/// </summary>
internal sealed class Projection
{
    /// <summary>The radius that WRF, MCIP and CMAQ use, in metres.</summary>
    public const double ModelRadius = 6_370_000;

    private readonly double _sign,
        _n,
        _c,
        _x0,
        _y0;

    /// <param name="kind">The family.</param>
    /// <param name="parallel1">A latitude of true scale. Its sign is the hemisphere of a cone or a polar plane.</param>
    /// <param name="parallel2">Lambert's second; the same as the first for a tangent cone and for the other kinds.</param>
    /// <param name="centralMeridian">The meridian that runs straight up the grid.</param>
    /// <param name="origin">Where x = y = 0.</param>
    public Projection(ProjectionKind kind, double parallel1, double parallel2, double centralMeridian, LonLat origin)
    {
        (Kind, Parallel1, Parallel2, CentralMeridian, Origin) = (kind, parallel1, parallel2, centralMeridian, origin);
        _sign = kind != ProjectionKind.Mercator && parallel1 + parallel2 < 0 ? -1 : 1;
        double phi1 = _sign * parallel1 * Sphere.Radian,
            phi2 = _sign * parallel2 * Sphere.Radian;
        _n =
            kind != ProjectionKind.Lambert ? 1
            : Math.Abs(phi1 - phi2) < 1e-9 ? Math.Sin(phi1)
            : Math.Log(Math.Cos(phi1) / Math.Cos(phi2)) / Math.Log(T(parallel1) / T(parallel2));
        _c =
            ModelRadius
            * kind switch
            {
                ProjectionKind.Lambert => Math.Cos(phi1) / _n / Math.Pow(T(parallel1), _n),
                ProjectionKind.Polar => 1 + Math.Sin(phi1),
                _ => Math.Cos(phi1),
            };
        (_x0, _y0) = Forward(origin);
    }

    public ProjectionKind Kind { get; }

    public double Parallel1 { get; }

    public double Parallel2 { get; }

    public double CentralMeridian { get; }

    public LonLat Origin { get; }

    /// <summary>+90 or -90: the pole at the apex of a cone or the middle of a polar plane.</summary>
    public double Pole => 90 * _sign;

    /// <summary>The hemisphere, the cone and scale constants, and the origin's place: all that an inverse needs.</summary>
    public (double Sign, double N, double C, double X0, double Y0) Constants => (_sign, _n, _c, _x0, _y0);

    public (double X, double Y) Forward(LonLat position) =>
        Combine(AlongMeridian(position.Lat), AlongParallel(Math.IEEERemainder(position.Lon - CentralMeridian, 360)));

    /// <summary>The part of the projection that depends on latitude alone, so that a raster needs it once a row.</summary>
    public (double A, double B) AlongMeridian(double lat) =>
        Kind == ProjectionKind.Mercator ? (1, -_c * Math.Log(T(lat)))
        : _c * Math.Pow(T(lat), _n) is var rho ? (rho, rho)
        : default;

    /// <summary>The part that depends on longitude alone, given east of the central meridian and not wrapped.</summary>
    public (double S, double C) AlongParallel(double east) =>
        Kind == ProjectionKind.Mercator ? (_c * east * Sphere.Radian, 1)
        : Math.SinCos(_n * east * Sphere.Radian) is var (sin, cos) ? (sin, -_sign * cos)
        : default;

    public (double X, double Y) Combine((double A, double B) meridian, (double S, double C) parallel) =>
        ((meridian.A * parallel.S) - _x0, (meridian.B * parallel.C) - _y0);

    /// <summary>The longitude is within ±180°.</summary>
    public LonLat Inverse(double x, double y) =>
        new(
            Math.IEEERemainder(CentralMeridian + EastAt(x, y), 360),
            _sign * (90 - (2 * Math.Atan(TAt(x, y)) / Sphere.Radian))
        );

    /// <summary>Degrees east of the central meridian, not wrapped.</summary>
    public double EastAt(double x, double y) =>
        (Kind == ProjectionKind.Mercator ? (x + _x0) / _c : Math.Atan2(x + _x0, -_sign * (y + _y0)) / _n)
        / Sphere.Radian;

    /// <summary>Length on the map over length on the ground: WRF's map factor. It uses cos φ = 2t / (1 + t²).</summary>
    public double ScaleAt(double x, double y)
    {
        double t = TAt(x, y);
        return _c
            / ModelRadius
            * (1 + (t * t))
            / 2
            * Kind switch
            {
                ProjectionKind.Lambert => _n * Math.Pow(t, _n - 1),
                ProjectionKind.Polar => 1,
                _ => 1 / t,
            };
    }

    public override string ToString() =>
        FormattableString.Invariant($"{Kind} {Parallel1} {Parallel2} {CentralMeridian} {Origin.Lon} {Origin.Lat}");

    private double T(double lat) => Math.Tan((90 - (_sign * lat)) * Sphere.Radian / 2);

    private double TAt(double x, double y) =>
        Kind == ProjectionKind.Mercator
            ? Math.Exp(-(y + _y0) / _c)
            : Math.Pow(double.Hypot(x + _x0, y + _y0) / _c, 1 / _n);
}
