namespace Inventory.Keys;

internal static class KeyColumnSets
{
    /// <summary>As HasFlag, which boxes its operands until the code has been optimised.</summary>
    public static bool Has(this KeyColumns all, KeyColumns some) => (all & some) == some;
}
