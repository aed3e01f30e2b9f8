using System.Globalization;
using System.Text;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Recipes;
using Inventory.Store;

namespace Inventory.Catalog;

/// <summary>Checks a factor table as a build would, and keeps it in a store.</summary>
internal static class FactorImporter
{
    private const int LongestName = 64;

    public static FactorImport Import(StoreFile store, string path, string name, string? version)
    {
        var catalog = FactorCatalog.Alone(storePath: null);
        var problems = catalog.Problems;
        CheckNames(name, version, problems);

        var set = catalog.File(new TableSpec(path, default));
        var rows = set.Factors.Rows;
        if (rows.Count == 0)
            problems.Error(new Origin(path), "The table has no factors. Add rows under its header.");
        problems.ThrowIfErrors();

        foreach (var profile in TechnologyProfile.All(set.Factors, set.Properties))
            profile.CheckPlausibility(problems);

        string now = DateTime.UtcNow.ToString("s", CultureInfo.InvariantCulture) + "Z";
        string sha256 = catalog.Files.All[0].Sha256;
        var imported = store.Import(
            new ImportedSet(name, version ?? "", now, Path.GetFileName(path), sha256, Csv(rows))
        );
        return new FactorImport(imported.Label, rows.Count, problems.ToList());
    }

    private static void CheckNames(string name, string? version, ProblemList problems)
    {
        string[] words = version is null ? [name] : [name, version];
        foreach (string word in words.Where(word => !IsName(word)))
        {
            problems.Error(
                default,
                $"{Wording.Quote(word)} cannot be the name or version of a set. "
                    + $"Use up to {LongestName} letters, digits, dots, hyphens and underscores."
            );
        }
        if (FactorCatalog.BuiltInNames.Contains(name))
            problems.Error(default, $"{name} is a built-in set. Choose another name.");
    }

    private static bool IsName(string word) =>
        word.Length is > 0 and <= LongestName && word.All(c => char.IsLetterOrDigit(c) || c is '.' or '-' or '_');

    private static string Csv(IEnumerable<Factor> factors)
    {
        using var csv = new MemoryStream();
        FactorCsv.Write(csv, factors.Select(PublishedRows.Of), withSet: false);
        return Encoding.UTF8.GetString(csv.ToArray());
    }
}
