namespace Inventory.Lineage;

/// <summary>Gives identities to the gridded variables of a run that release 0.1.0 stored without them.</summary>
internal static class StoredIdentities
{
    /// <summary>Each variable that emits has one part of the map, and both were stored in the ledger's order.</summary>
    public static StoredRun Complete(StoredRun run)
    {
        if (!run.Activity.Any(row => row is { Given.Length: > 0, Identity: "" }))
            return run;

        var activity = run.Activity.Select(row => row.Given.Length > 0 ? Numbered(row) : row).ToList();
        var emitting = new Queue<ActivityRecord>(activity.Where(row => row.Given.Length > 0 && Emits(row, run)));
        MapPart Identified(MapPart part)
        {
            bool isOfNext = emitting.TryPeek(out var next) && next.Region == part.Region;
            return isOfNext ? part with { Identity = emitting.Dequeue().Identity } : part;
        }

        return run.With(activity, run.Map with { Parts = [.. run.Map.Parts.Select(Identified)] });
    }

    private static ActivityRecord Numbered(ActivityRecord row) => row with { Identity = $"{row.Given}, #{row.Id}" };

    private static bool Emits(ActivityRecord row, StoredRun run) =>
        run.Sources[row.Id].Any(source => run.Map.Pollutants.Any(name => run.KgOf(source, name).Value > 0));
}
