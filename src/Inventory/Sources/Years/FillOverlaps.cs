using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Sources.Years;

/// <summary>
/// Finds a series that was filled in beyond its own years, beside another that looks like its successor:
/// the same fuel in another stove or place, or a fuel or sector of a related name.
/// </summary>
internal sealed class FillOverlaps(IReadOnlyList<Series> all, IEnumerable<Activity> rowsOfYear, ProblemList problems)
{
    public void Report(List<Gap> filled)
    {
        var beyondTheirYears = filled.FindAll(gap => gap.Before is null || gap.After is null);
        if (beyondTheirYears.Count == 0)
            return;

        var emitting = rowsOfYear
            .Where(row => row.Value.Value > 0)
            .Select(row => row.Key with { Year = 0 })
            .ToHashSet();
        var spans = SpansOf(all.Where(series => emitting.Contains(series.Rows[^1].Key with { Year = 0 })));
        foreach (var gap in beyondTheirYears)
        {
            if (
                spans[gap.Key.Region]
                    .FirstOrDefault(other => other.Avoids(gap.Series) && AreRelated(gap.Key, other.Key)) is
                { } rival
            )
                Warn(gap, rival);
        }
    }

    /// <summary>
    /// By region. Thousands of points may share their keys, so only the extremes of each key are kept.
    /// </summary>
    private static ILookup<Name, Span> SpansOf(IEnumerable<Series> series)
    {
        var byKey = series.GroupBy(one => one.Rows[^1].Key with { Year = 0 });
        var spans = byKey.Select(alike => new Span(alike.Key, alike.Max(s => s.FirstYear), alike.Min(s => s.LastYear)));
        return spans.ToLookup(span => span.Key.Region);
    }

    private static bool AreRelated(Key a, Key b) =>
        (a.Sector == b.Sector && AreRelated(a.Fuel, b.Fuel)) || (a.Fuel == b.Fuel && AreRelated(a.Sector, b.Sector));

    /// <summary>One holds the other's words, as "raw coal" does "coal", or is a kind of it, as anthracite is.</summary>
    private static bool AreRelated(Name a, Name b)
    {
        static bool IsKindOf(Name narrow, Name broad) =>
            $"-{narrow.Id}-".Contains($"-{broad.Id}-", StringComparison.Ordinal)
            || BuiltIn.Vocabulary.Fuels.Widening(narrow).Contains(BuiltIn.Vocabulary.Fuels.Usual(broad));

        return IsKindOf(a, b) || IsKindOf(b, a);
    }

    private void Warn(Gap gap, Span rival) =>
        problems.Warn(
            WarningCode.FillMayDouble,
            gap.NearestRow.Origin,
            $"{gap.Key} is filled in beside a series of {rival.Key} that has no year in common with it. "
                + "If one took the place of the other, that activity is counted twice. "
                + "Write NO for each in a year of the other, or give a point that moved one `id`.",
            SourcesWith.Keys(gap.Key)
        );

    private sealed record Span(Key Key, int LatestStart, int EarliestEnd)
    {
        public bool Avoids(Series series) => LatestStart > series.LastYear || EarliestEnd < series.FirstYear;
    }
}
