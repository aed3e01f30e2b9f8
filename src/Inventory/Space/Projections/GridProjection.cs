using Inventory.Quantities;

namespace Inventory.Space.Projections;

/// <summary>
/// The projection of a model's grid: conformal, on the sphere of air-quality models, and in both directions. An input
/// file has a <see cref="FileProjection"/> instead, which is on an ellipsoid and rounds differently.
/// </summary>
/// <remarks>
/// After Snyder (1987), chapters 7, 15 and 21. With t = tan(π/4 − φ/2), a cone has ρ = c · tⁿ, x = ρ sin nΔλ and
/// y = −ρ cos nΔλ. The polar plane is the cone with n = 1. Mercator has x = c Δλ and y = −c ln t.
/// </remarks>
internal sealed class GridProjection
{
    /// <summary>The radius that WRF, MCIP and CMAQ use, in metres.</summary>
    public const double ModelRadius = 6_370_000;

    private readonly double _sign;
    private readonly double _n;
    private readonly double _c;
    private readonly double _x0;
    private readonly double _y0;

    /// <param name="kind">The family.</param>
    /// <param name="parallel1">A latitude of true scale. Its sign is the hemisphere of a cone or a polar plane.</param>
    /// <param name="parallel2">Lambert's second; the same as the first for a tangent cone and the other kinds.</param>
    /// <param name="centralMeridian">The meridian that runs straight up the grid.</param>
    /// <param name="origin">Where x = y = 0.</param>
    public GridProjection(
        GridProjectionKind kind,
        double parallel1,
        double parallel2,
        double centralMeridian,
        LonLat origin
    )
    {
        Kind = kind;
        Parallel1 = parallel1;
        Parallel2 = parallel2;
        CentralMeridian = centralMeridian;
        Origin = origin;

        // Each step needs those before it. Until the last is done, Forward measures from the apex or the equator.
        _sign = !IsMercator && parallel1 + parallel2 < 0 ? -1 : 1;
        _n = kind == GridProjectionKind.Lambert ? ConeConstant() : 1;
        _c = ModelRadius * ScaleConstantInRadii();
        (_x0, _y0) = Forward(origin);
    }

    public GridProjectionKind Kind { get; }

    public double Parallel1 { get; }

    public double Parallel2 { get; }

    public double CentralMeridian { get; }

    public LonLat Origin { get; }

    /// <summary>+90 or -90: the pole at the apex of a cone or the middle of a polar plane.</summary>
    public double Pole => 90 * _sign;

    public ProjectionConstants Constants => new(_sign, _n, _c, _x0, _y0);

    private bool IsMercator => Kind == GridProjectionKind.Mercator;

    public (double X, double Y) Forward(LonLat position)
    {
        double east = Math.IEEERemainder(position.Lon - CentralMeridian, 360);
        return Combine(AlongMeridian(position.Lat), AlongParallel(east));
    }

    /// <summary>A raster needs these only once a row.</summary>
    public LatitudeTerms AlongMeridian(double lat)
    {
        if (IsMercator)
            return new(1, -_c * Math.Log(T(lat)));

        double rho = _c * Math.Pow(T(lat), _n);
        return new(rho, rho);
    }

    /// <summary>The longitude is east of the central meridian, and is not wrapped.</summary>
    public LongitudeTerms AlongParallel(double east)
    {
        if (IsMercator)
            return new(_c * east * Sphere.Radian, 1);

        var (sin, cos) = Math.SinCos(_n * east * Sphere.Radian);
        return new(sin, -_sign * cos);
    }

    public (double X, double Y) Combine(LatitudeTerms meridian, LongitudeTerms parallel) =>
        ((meridian.OfX * parallel.OfX) - _x0, (meridian.OfY * parallel.OfY) - _y0);

    /// <summary>The longitude is within ±180°.</summary>
    public LonLat Inverse(double x, double y)
    {
        double lon = Math.IEEERemainder(CentralMeridian + EastAt(x, y), 360);
        double fromPole = 2 * Math.Atan(TAt(x, y)) / Sphere.Radian;
        return new LonLat(lon, _sign * (90 - fromPole));
    }

    /// <summary>Degrees east of the central meridian, not wrapped.</summary>
    public double EastAt(double x, double y)
    {
        double radians = IsMercator ? (x + _x0) / _c : Math.Atan2(x + _x0, -_sign * (y + _y0)) / _n;
        return radians / Sphere.Radian;
    }

    /// <summary>
    /// Length on the map over length on the ground: WRF's map factor. It uses cos φ = 2t / (1 + t²).
    /// </summary>
    public double ScaleAt(double x, double y)
    {
        double t = TAt(x, y);
        double ofKind = Kind switch
        {
            GridProjectionKind.Lambert => _n * Math.Pow(t, _n - 1),
            GridProjectionKind.Polar => 1,
            _ => 1 / t,
        };
        return _c / ModelRadius * (1 + (t * t)) / 2 * ofKind;
    }

    public override string ToString() =>
        FormattableString.Invariant($"{Kind} {Parallel1} {Parallel2} {CentralMeridian} {Origin.Lon} {Origin.Lat}");

    private double ConeConstant()
    {
        double phi1 = Phi(Parallel1);
        double phi2 = Phi(Parallel2);
        bool isTangent = Math.Abs(phi1 - phi2) < 1e-9;
        if (isTangent)
            return Math.Sin(phi1);

        return Math.Log(Math.Cos(phi1) / Math.Cos(phi2)) / Math.Log(T(Parallel1) / T(Parallel2));
    }

    private double ScaleConstantInRadii()
    {
        double phi1 = Phi(Parallel1);
        return Kind switch
        {
            GridProjectionKind.Lambert => Math.Cos(phi1) / _n / Math.Pow(T(Parallel1), _n),
            GridProjectionKind.Polar => 1 + Math.Sin(phi1),
            _ => Math.Cos(phi1),
        };
    }

    /// <summary>A latitude in radians towards the <see cref="Pole"/>, so that the south needs no formulas.</summary>
    private double Phi(double lat) => _sign * lat * Sphere.Radian;

    private double T(double lat) => Math.Tan((90 - (_sign * lat)) * Sphere.Radian / 2);

    private double TAt(double x, double y) =>
        IsMercator ? Math.Exp(-(y + _y0) / _c) : Math.Pow(double.Hypot(x + _x0, y + _y0) / _c, 1 / _n);
}
