using Inventory.Outputs;

namespace Inventory;

/// <summary>Tells which sums of an inventory are partial.</summary>
public static class EstimateGaps
{
    /// <summary>Each sector and pollutant that has a source which is NE or C.</summary>
    public static IReadOnlyList<EstimateGap> Gaps(this EmissionInventory inventory)
    {
        ArgumentNullException.ThrowIfNull(inventory);
        return [.. TotalsFiles.GapsOf(inventory.Compilation.Ledger)];
    }
}
