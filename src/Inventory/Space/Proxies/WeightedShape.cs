using Inventory.Accounting;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Proxies;

internal sealed record WeightedShape(Geometry Geometry, double Weight)
{
    public RowId Row { get; init; }

    /// <summary>Its weight is not given, and counts as 0.</summary>
    public bool IsBlank { get; init; }
}
