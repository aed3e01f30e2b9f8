namespace Inventory.Space.Projections;

/// <summary>The families of a model grid's <see cref="Projection"/>. Stored runs hold their numbers.</summary>
internal enum ProjectionKind
{
    Lambert,
    Polar,
    Mercator,
}
