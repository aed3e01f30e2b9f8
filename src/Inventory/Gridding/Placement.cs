using Inventory.Ledger;
using Inventory.Space.Proxies;

namespace Inventory.Gridding;

/// <summary>What one allocation of the ledger puts on one footprint.</summary>
internal sealed record Placement(Allocation Allocation, Portion Portion)
{
    public Load Load => new(Portion.Footprint, Array.ConvertAll(Allocation.Kg, kg => kg * Portion.Share));
}
