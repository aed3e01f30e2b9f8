using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Years;

/// <summary>Sorts the statistics into series, and finds where one takes the place of another.</summary>
internal static class SeriesOfActivity
{
    private const KeyColumns OfOneFuel = KeyColumns.Region | KeyColumns.Sector | KeyColumns.Fuel;

    public static List<Series> In(List<Activity> rows)
    {
        var ofRegions = rows.Where(row => row.Position is null).GroupBy(row => row.Key.Only(OfOneFuel));
        var ofSites = Sites.Of(rows.Where(row => row.Position is not null));
        return [.. ofRegions.SelectMany(FamilyOf), .. ofSites.SelectMany(FamilyOf)];
    }

    /// <param name="rows">Of one fuel in a region, or of one site.</param>
    private static List<Series> FamilyOf(IEnumerable<Activity> rows)
    {
        var byKind = rows.GroupBy(row => (row.Key.Sector, row.Key.FuelAndTechnology));
        var family = byKind.Select(same => new Series(same)).ToList();
        if (family.Count == 1)
            return family;

        foreach (int year in rows.Select(row => row.Key.Year).Distinct())
        {
            var present = family.FindAll(series => series.ActiveYears.Contains(year));
            foreach (var series in family)
            {
                var row = series.RowOf(year);
                if (row is { Value.Notation: not Notation.NE })
                    continue;

                bool isDenied = row is null && present.Count == 0 && IsDeniedBy(family, series, year);
                if (isDenied || IsHeldBy(present, series, year))
                    series.HeldElsewhere.Add(year);
                else if (present.Count > 0)
                    series.Lacking.Add(year);
            }
        }
        return family;
    }

    private static bool IsDeniedBy(List<Series> family, Series absent, int year) =>
        family.Exists(other => other.Rows[0].Key.Fuel == absent.Rows[0].Key.Fuel && other.DeniesFuelIn(year));

    /// <param name="present">The series that have a number, or C, in the year.</param>
    /// <param name="absent">One that has no row in it, or NE.</param>
    /// <param name="year">Which year.</param>
    private static bool IsHeldBy(List<Series> present, Series absent, int year)
    {
        // A site that was converted, or a whole that gave way to its breakdown.
        if (absent.Rows[0].Position is not null)
            return present.Exists(other => !other.Meets(absent));
        if (absent.IsUndivided)
            return present.Count > 0 && !present.Exists(absent.Meets);

        // A part, in a year that has only the whole. One that once stood beside it and then stops is merely late.
        return present is [{ IsUndivided: true } whole] && (year < absent.FirstYear || !whole.Meets(absent));
    }
}
