namespace Inventory.Space.Projections;

/// <summary>The families of a model grid's <see cref="GridProjection"/>. Stored runs hold their numbers.</summary>
internal enum GridProjectionKind
{
    Lambert,
    Polar,
    Mercator,
}
