using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>An activity row in two runs. The side of a run that lacks it is null.</summary>
internal sealed record MatchedRow(ActivityKey Key, ActivityRecord? Before, ActivityRecord? After)
{
    public MatchedRow Reversed => new(Key, After, Before);
}
