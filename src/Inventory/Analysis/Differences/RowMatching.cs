using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>Finds each activity row of one run in the other. No row is matched twice, and none is dropped.</summary>
internal sealed class RowMatching
{
    private readonly ActivityKey _key;
    private readonly List<MatchedRow> _matched = [];
    private List<ActivityRecord> _before;
    private List<ActivityRecord> _after;

    private RowMatching(ActivityKey key, IEnumerable<ActivityRecord> before, IEnumerable<ActivityRecord> after)
    {
        _key = key;
        _before = [.. before];
        _after = [.. after];
    }

    public static List<MatchedRow> Of(ComparedRun before, ComparedRun after, CancellationToken cancellation)
    {
        var keys = after.Activity.Concat(before.Activity).Select(rows => rows.Key).Distinct();
        var matchings = keys.Select(key => new RowMatching(key, before.Activity[key], after.Activity[key]));
        return [.. matchings.Cancellable(cancellation).SelectMany(matching => matching.Rows())];
    }

    /// <summary>
    /// By identity and place; then by identity, for a point that moved;
    /// then by place, for a point whose id only one run knows, or a gridded variable that is selected otherwise.
    /// </summary>
    private IEnumerable<MatchedRow> Rows()
    {
        MatchBy(row => (row.Identity, row.Position()), (_, _) => true);
        MatchBy(row => row.Identity, (was, _) => was.Identity.Length > 0);
        MatchBy(row => row.Position(), (was, now) => was.Given.Length > 0 || was.Identity == "" || now.Identity == "");

        var appeared = _after.Select(row => new MatchedRow(_key, null, row));
        var vanished = _before.Select(row => new MatchedRow(_key, row, null));
        return [.. _matched, .. appeared, .. vanished];
    }

    /// <summary>Rows that are alike in both respects are matched in their order.</summary>
    private void MatchBy<T>(Func<ActivityRecord, T> traitOf, Func<ActivityRecord, ActivityRecord, bool> maySame)
    {
        if (_before.Count == 0 || _after.Count == 0)
            return;

        var candidates = _before.ToLookup(traitOf);
        var taken = new HashSet<int>();
        var unmatched = new List<ActivityRecord>();
        foreach (var now in _after)
        {
            var was = candidates[traitOf(now)].FirstOrDefault(row => !taken.Contains(row.Id) && maySame(row, now));
            if (was is null)
            {
                unmatched.Add(now);
                continue;
            }

            taken.Add(was.Id);
            _matched.Add(new MatchedRow(_key, was, now));
        }

        _before = _before.FindAll(row => !taken.Contains(row.Id));
        _after = unmatched;
    }
}
