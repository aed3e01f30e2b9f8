using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>Puts the inputs that state no uncertainty together, by kind and file.</summary>
internal static class UnstatedGroups
{
    /// <summary>The largest first.</summary>
    public static List<UnstatedGroup> Of(IEnumerable<InputName> inputs) =>
        [
            .. inputs
                .GroupBy(input => (input.Label.Kind, input.Label.Origin.File))
                .Select(rows => GroupOf([.. rows.OrderBy(row => row.Label.Origin.Line)]))
                .OrderByDescending(group => group.Count)
                .ThenBy(group => group.Input.Origin.File, StringComparer.Ordinal),
        ];

    private static UnstatedGroup GroupOf(List<InputName> rows)
    {
        var first = rows[0].Label;
        var label = rows.Count == 1 ? first : first with { Name = NameOf(rows) };
        return new UnstatedGroup(label, rows.Count, Ranges([.. rows.Select(row => row.Label.Origin.Line).Distinct()]));
    }

    private static string NameOf(List<InputName> rows)
    {
        var shared = rows.Select(row => row.Keys).Aggregate(SharedBy);
        return shared == Key.Any ? $"{rows.Count} rows" : $"{rows.Count} rows of {shared}";
    }

    private static Key SharedBy(Key a, Key b)
    {
        static Name Same(Name left, Name right) => left == right ? left : Name.None;

        return new Key(
            Same(a.Region, b.Region),
            a.Year == b.Year ? a.Year : 0,
            Same(a.Sector, b.Sector),
            Same(a.Fuel, b.Fuel),
            Same(a.Technology, b.Technology)
        );
    }

    /// <summary>As in "2 to 401; 405". A spreadsheet would take "2-5" for a date.</summary>
    private static string Ranges(List<int> sorted)
    {
        // Lines that follow each other are equally far from their place in the list.
        var runs = sorted.Index().GroupBy(line => line.Item - line.Index, line => line.Item);
        return string.Join(
            "; ",
            runs.Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()} to {run.Last()}")
        );
    }
}
