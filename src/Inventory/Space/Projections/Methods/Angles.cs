namespace Inventory.Space.Projections.Methods;

/// <summary>A place in radians, east of the central meridian and north. Off the map, either is NaN.</summary>
internal readonly record struct Angles(double East, double Lat)
{
    public static Angles OffTheMap => new(double.NaN, double.NaN);
}
