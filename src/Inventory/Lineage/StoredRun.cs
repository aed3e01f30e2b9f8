namespace Inventory.Lineage;

/// <summary>All the records of one run, from the store or straight from a ledger.</summary>
internal sealed class StoredRun(
    IEnumerable<ActivityRecord> activity,
    IEnumerable<StepRecord> steps,
    IEnumerable<RateRecord> rates,
    IEnumerable<SourceRecord> sources,
    RunMap map
)
{
    private readonly Dictionary<int, StepRecord> _steps = steps.ToDictionary(s => s.Id);

    public RunMap Map => map;

    public IReadOnlyList<ActivityRecord> Activity { get; } = [.. activity];

    /// <summary>By the id of their activity.</summary>
    public ILookup<int, SourceRecord> Sources { get; } = sources.ToLookup(s => s.Activity);

    /// <summary>By their id, and then by pollutant.</summary>
    public Dictionary<int, Dictionary<string, RateRecord>> Rates { get; } =
        rates.GroupBy(r => r.Id).ToDictionary(g => g.Key, g => g.ToDictionary(r => r.Pollutant));

    /// <summary>In the order that they were applied.</summary>
    public List<StepRecord> StepsOf(SourceRecord source)
    {
        var trail = new List<StepRecord>();
        for (int? id = source.Step; id is not null; id = trail[0].Previous)
            trail.Insert(0, _steps[id.Value]);
        return trail;
    }
}
