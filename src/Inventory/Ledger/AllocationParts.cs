using Inventory.Quantities;

namespace Inventory.Ledger;

internal static class AllocationParts
{
    /// <summary>A share of its mass, as the subject of a warning.</summary>
    public static KnownMass Part(this Allocation allocation, double share) =>
        new(Array.ConvertAll(allocation.Kg, kg => new Figure(kg * share)));
}
