namespace Inventory.Space.Projections.Methods;

/// <summary>x = rλ and y = rψ, where r is the radius of the parallel of true scale (Snyder, chapter 7).</summary>
internal sealed class Mercator(Ellipsoid earth, double trueLat, double scale) : ProjectionMethod
{
    private readonly double _radius = scale * earth.RadiusOfParallel(trueLat * Sphere.Radian);

    public override Angles Inverse(double x, double y) => new(x / _radius, earth.FromIsometric(y / _radius));
}
