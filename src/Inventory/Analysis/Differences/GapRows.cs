using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>Finds the activity rows whose number in one run stands for what is NE or C in the other.</summary>
internal static class GapRows
{
    /// <param name="rows">Of one region, sector and fuel.</param>
    /// <param name="areOfOneSite">Otherwise a point's gap is its own, and no other row stands in its place.</param>
    public static ILookup<bool, MatchedRow> Among(List<MatchedRow> rows, bool areOfOneSite)
    {
        bool GaveWay(MatchedRow row) =>
            IsGap(row.Before)
            && !IsGap(row.After)
            && row.After?.Amount is null
            && (areOfOneSite || row.Before?.Position() is null);

        // Such as a fuel's one row of NE, in whose place there are then rows by technology.
        bool closesGap = rows.Exists(GaveWay) && rows.Exists(HasNumberOnlyAfter);
        bool opensGap =
            rows.Exists(row => GaveWay(row.Reversed)) && rows.Exists(row => HasNumberOnlyAfter(row.Reversed));

        // Where a whole becomes parts of which one is NE, the other parts are no new activity.
        bool ComesOfGap(MatchedRow row, bool closes, bool opens) =>
            HasNumberOnlyAfter(row) && (closes || IsGap(row.Before) || (opens && row.Before is null));

        return rows.ToLookup(row =>
            ComesOfGap(row, closesGap, opensGap) || ComesOfGap(row.Reversed, opensGap, closesGap)
        );
    }

    private static bool IsGap(ActivityRecord? row) => row is not null && row.AmountOrKey().HasGap;

    private static bool HasNumberOnlyAfter(MatchedRow row) =>
        row.Before?.Amount is null && row.After?.Amount is not null;
}
