namespace Inventory.Store;

/// <summary>The factor sets in a store.</summary>
internal static class ImportedSets
{
    /// <summary>In the order of their import. A store that does not exist has none, and is not made.</summary>
    public static List<ImportedSet> FactorSets(this StoreFile store) =>
        store.Exists ? store.Use(context => context.Set<ImportedSet>().OrderBy(s => s.Id).ToList()) : [];

    /// <summary>With no version, the set gets the next whole number. Importing the same rows again changes nothing.</summary>
    public static ImportedSet Import(this StoreFile store, ImportedSet set) =>
        store.Change(context =>
        {
            var versions = context.Set<ImportedSet>().Where(s => s.Name == set.Name).OrderBy(s => s.Id).ToList();
            var same =
                set.Version.Length == 0 ? versions.LastOrDefault() : versions.Find(s => s.Version == set.Version);
            if (same?.Csv == set.Csv)
                return same;
            if (same is not null && set.Version.Length > 0)
                throw new InputException(
                    new Origin(store.Path),
                    $"{same.Label} is already there with other rows, and a version never changes. Import this file under a new version."
                );
            if (set.Version.Length == 0)
                set = set with
                {
                    Version =
                        $"{versions.Select(s => long.TryParse(s.Version, out long number) ? number : 0).DefaultIfEmpty().Max() + 1}",
                };
            context.Add(set);
            context.SaveChanges();
            return set;
        });
}
