namespace Inventory.Accounting;

internal static class RowClaims
{
    public static void Claim(this IEnumerable<RowId> rows, RowUse use)
    {
        foreach (var row in rows)
            row.Claim(use);
    }
}
