namespace Inventory.Space.Projections.Methods;

/// <summary>
/// The inverse formulas of one kind of <see cref="FileProjection"/>, on an ellipsoid. Parameters are in degrees.
/// "Snyder" is J. P. Snyder (1987), Map Projections: A Working Manual, USGS Professional Paper 1395.
/// </summary>
internal abstract class ProjectionMethod
{
    /// <summary>From metres east and north of the natural origin.</summary>
    public abstract Angles Inverse(double x, double y);
}
