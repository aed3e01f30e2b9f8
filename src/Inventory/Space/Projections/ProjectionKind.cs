namespace Inventory.Space.Projections;

internal enum ProjectionKind
{
    Lambert,
    Polar,
    Mercator,
}
