using Inventory.Space.Projections.Methods;

namespace Inventory.Space.Projections;

/// <summary>
/// The projection of an input file: a method on the file's own ellipsoid, placed by a meridian and a false origin. It
/// leads only from the map to longitude and latitude. A model's grid has a <see cref="GridProjection"/> instead.
/// </summary>
/// <param name="Method">The formulas.</param>
/// <param name="CentralMeridian">In degrees.</param>
/// <param name="FalseEasting">The x of the natural origin, in the map's units.</param>
/// <param name="FalseNorthing">The y of the natural origin, in the map's units.</param>
/// <param name="MetresPerUnit">The length of the map's unit.</param>
internal sealed record FileProjection(
    ProjectionMethod Method,
    double CentralMeridian = 0,
    double FalseEasting = 0,
    double FalseNorthing = 0,
    double MetresPerUnit = 1
)
{
    /// <summary>In degrees, with the longitude not wrapped; NaN off the map.</summary>
    public (double Lon, double Lat) Inverse(double x, double y)
    {
        var angles = Method.Inverse((x - FalseEasting) * MetresPerUnit, (y - FalseNorthing) * MetresPerUnit);
        bool isWithinOneTurn = Math.Abs(angles.East) <= 2 * Math.PI;
        double lon = isWithinOneTurn ? CentralMeridian + (angles.East / Sphere.Radian) : double.NaN;
        return (lon, angles.Lat / Sphere.Radian);
    }
}
