using Inventory.Diagnostics;
using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>The activity rows that differ between two runs, in their amount or in their place.</summary>
internal static class ChangedActivity
{
    public static IEnumerable<ChangedInput> Of(IEnumerable<MatchedRow> rows)
    {
        foreach (var (_, was, now) in rows)
        {
            bool hasMoved = was is not null && now is not null && was.Position() != now.Position();
            if ((!hasMoved && Amount(was) == Amount(now)) || (now ?? was) is not { } latest)
                continue;

            var origin = new Origin(latest.File, latest.Line);
            yield return new ChangedInput("activity", What(latest), Shown(was, hasMoved), Shown(now, hasMoved), origin);
        }
    }

    private static string What(ActivityRecord row) =>
        Wording.Joined(" / ", row.Region, row.Sector, row.Fuel, row.Technology, row.Identity, $"{row.Position()}");

    /// <summary>The same for rows that mean the same: 1 kt is 1000 t.</summary>
    private static string? Amount(ActivityRecord? row) =>
        row is null ? null : Wording.Figure(row.Amount, row.Measure, row.Notation, ComparedInputs.Digits);

    private static string Shown(ActivityRecord? row, bool withPlace)
    {
        if (row is null)
            return "";

        string value = Wording.Figure(row.Value, row.Unit, row.Notation, ComparedInputs.Digits);
        return withPlace ? $"{value} at {row.Position()}" : value;
    }
}
