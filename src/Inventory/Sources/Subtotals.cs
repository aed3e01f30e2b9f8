using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Sources;

/// <summary>
/// Finds a region's rows that have a word such as "Total" for their sector, fuel or technology.
/// Beside the rows that it sums, such a row is their total. Alone, it is all that is known, and is counted.
/// </summary>
internal static class Subtotals
{
    /// <summary>Removes the totals from a table's rows. The keys that they sum over become blank.</summary>
    public static List<Activity> TakeFrom(List<Activity> rows)
    {
        var words = rows.SelectMany(NamesOf).Distinct().Where(name => Headings.IsTotal(name.Text)).ToHashSet();
        if (words.Count == 0)
            return [];

        bool HasWord(Activity row) => row.Position is null && NamesOf(row).Any(words.Contains);
        var candidates = rows.Where(HasWord).ToLookup(row => SummedKey(row.Key, words).Columns);

        var totals = new List<Activity>();
        foreach (var alike in candidates)
        {
            var regional = rows.Where(row => row.Position is null).ToLookup(row => row.Key.Only(alike.Key));
            int WordsOf(Activity row) => NamesOf(row).Count(words.Contains);
            bool HasParts(Activity total) =>
                regional[SummedKey(total.Key, words)].Any(part => WordsOf(part) < WordsOf(total));

            totals.AddRange(alike.Where(HasParts));
        }

        var taken = new HashSet<Activity>(totals, ReferenceEqualityComparer.Instance);
        rows.RemoveAll(taken.Contains);
        return totals.ConvertAll(total => total with { Key = SummedKey(total.Key, words) });
    }

    private static Name[] NamesOf(Activity row) => [row.Key.Sector, row.Key.Fuel, row.Key.Technology];

    private static Key SummedKey(Key key, HashSet<Name> words)
    {
        Name Kept(Name name) => words.Contains(name) ? Name.None : name;

        return key with
        {
            Sector = Kept(key.Sector),
            Fuel = Kept(key.Fuel),
            Technology = Kept(key.Technology),
        };
    }
}
