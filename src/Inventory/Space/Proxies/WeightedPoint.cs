using Inventory.Accounting;
using Inventory.Quantities;

namespace Inventory.Space.Proxies;

internal readonly record struct WeightedPoint(LonLat Position, double Weight)
{
    public RowId Row { get; init; }

    /// <summary>Its weight is not given, and counts as 0.</summary>
    public bool IsBlank { get; init; }
}
