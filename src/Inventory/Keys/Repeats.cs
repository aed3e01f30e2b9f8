namespace Inventory.Keys;

/// <summary>Finds rows that say the same thing twice.</summary>
internal static class Repeats
{
    /// <summary>The groups of two or more rows that share a key, in the order of the rows.</summary>
    public static IEnumerable<List<T>> Repeated<T, TKey>(this IEnumerable<T> rows, Func<T, TKey> key) =>
        rows.GroupBy(key).Where(same => same.Count() > 1).Select(same => same.ToList());
}
