using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>
/// The input rows that differ between two runs. They are matched by their keys, so that moving a row or renaming a
/// file is no change.
/// </summary>
internal sealed class ChangedRows(StoredRun before, StoredRun after, CancellationToken cancellation)
{
    /// <summary>A factor or a proxy that only one run uses has not changed: its source came or went.</summary>
    public List<ChangedInput> All(List<MatchedRow> activity) =>
        [
            .. ChangedActivity.Of(activity.Cancellable(cancellation)),
            .. Compare("step", ComparedInputs.Steps, onlyIfInBoth: false),
            .. Compare("control", ComparedInputs.Controls, onlyIfInBoth: false),
            .. Compare("factor", ComparedInputs.Factors, onlyIfInBoth: true),
            .. Compare("proxy", ComparedInputs.Proxies, onlyIfInBoth: true),
        ];

    private IEnumerable<ChangedInput> Compare(
        string kind,
        Func<StoredRun, IEnumerable<ComparedInput>> rowsOf,
        bool onlyIfInBoth
    )
    {
        var was = ByKey(rowsOf(before));
        var now = ByKey(rowsOf(after));
        foreach (string key in now.Concat(was).Select(rows => rows.Key).Distinct())
        {
            cancellation.ThrowIfCancellationRequested();
            bool inBoth = was.Contains(key) && now.Contains(key);
            if ((onlyIfInBoth && !inBoth) || MeanTheSame(was[key], now[key]))
                continue;

            var latest = now[key].Concat(was[key]).First();
            yield return new ChangedInput(kind, latest.What, Shown(was[key]), Shown(now[key]), latest.Origin);
        }
    }

    private ILookup<string, ComparedInput> ByKey(IEnumerable<ComparedInput> rows) =>
        rows.Cancellable(cancellation).Distinct().ToLookup(row => Folding.Id(row.What));

    private static bool MeanTheSame(IEnumerable<ComparedInput> was, IEnumerable<ComparedInput> now) =>
        was.Select(row => row.Fingerprint).ToHashSet().SetEquals(now.Select(row => row.Fingerprint));

    private static string Shown(IEnumerable<ComparedInput> rows) =>
        string.Join("; ", rows.Select(row => row.Shown).Distinct().Order(StringComparer.Ordinal));
}
