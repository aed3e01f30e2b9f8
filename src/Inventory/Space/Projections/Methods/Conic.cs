namespace Inventory.Space.Projections.Methods;

/// <summary>
/// An unrolled cone: parallels are arcs at a distance ρ from its apex, and the meridian λ is a ray at the angle nλ.
/// In the south, n and ρ are negative.
/// </summary>
/// <param name="n">The cone constant.</param>
/// <param name="originRho">ρ of the natural origin, in metres.</param>
internal abstract class Conic(double n, double originRho) : ProjectionMethod
{
    protected double N => n;

    public sealed override Angles Inverse(double x, double y)
    {
        double sign = n < 0 ? -1 : 1;
        double fromApex = double.Hypot(x, originRho - y);
        double east = fromApex == 0 ? 0 : Math.Atan2(sign * x, sign * (originRho - y)) / n;

        // An unrolled cone leaves a gap, where no place lies.
        bool isOnCone = Math.Abs(east) <= Math.PI + 1e-8;
        return new Angles(isOnCone ? east : double.NaN, LatitudeAt(sign * fromApex));
    }

    /// <summary>Whether two standard parallels, in radians, are one, along which the cone touches the earth.</summary>
    protected static bool IsTangent(double phi1, double phi2) => Math.Abs(phi1 - phi2) < 1e-9;

    /// <summary>In radians.</summary>
    protected abstract double LatitudeAt(double rho);
}
