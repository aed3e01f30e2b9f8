namespace Inventory.Store;

/// <summary>The factor sets in a store.</summary>
internal static class ImportedSets
{
    /// <summary>In the order of their import. A store that does not exist has none, and is not made.</summary>
    public static List<ImportedSet> FactorSets(this StoreFile store) =>
        store.Exists ? store.Query(context => InOrder(context).ToList()) : [];

    /// <summary>
    /// With no version, the set gets the next whole number. Importing the same rows again changes nothing.
    /// </summary>
    /// <exception cref="InputException">The store has that version with other rows.</exception>
    public static ImportedSet Import(this StoreFile store, ImportedSet set) =>
        store.Change(context =>
        {
            var versions = InOrder(context).Where(other => other.Name == set.Name).ToList();
            bool hasVersion = set.Version.Length > 0;
            var earlier = hasVersion ? versions.Find(other => other.Version == set.Version) : versions.LastOrDefault();
            if (earlier?.Csv == set.Csv)
                return earlier;
            if (earlier is not null && hasVersion)
                throw VersionTaken(store, earlier);

            var added = hasVersion ? set : set with { Version = NextVersion(versions) };
            context.Add(added);
            context.SaveChanges();
            return added;
        });

    private static IQueryable<ImportedSet> InOrder(StoreContext context) =>
        context.Set<ImportedSet>().OrderBy(set => set.Id);

    private static string NextVersion(List<ImportedSet> versions)
    {
        var numbers = versions.Select(set => long.TryParse(set.Version, out long number) ? number : 0);
        return $"{numbers.DefaultIfEmpty().Max() + 1}";
    }

    private static InputException VersionTaken(StoreFile store, ImportedSet earlier) =>
        new(
            new Origin(store.Path),
            $"{earlier.Label} is already there with other rows, and a version never changes. "
                + "Import this file under a new version."
        );
}
