namespace Inventory.Lineage;

/// <summary>Lets a caller stop a pass over the records of a run, which may be millions.</summary>
internal static class Cancellation
{
    /// <summary>The same items, with a look at the token before each.</summary>
    public static IEnumerable<T> Cancellable<T>(this IEnumerable<T> items, CancellationToken cancellation)
    {
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return item;
        }
    }
}
