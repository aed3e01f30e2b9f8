using Inventory.Quantities;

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
    private readonly Dictionary<int, StepRecord> _steps = steps.ToDictionary(step => step.Id);

    public RunMap Map => map;

    public IReadOnlyList<ActivityRecord> Activity { get; } = [.. activity];

    /// <summary>By the id of their activity.</summary>
    public ILookup<int, SourceRecord> Sources { get; } = sources.ToLookup(source => source.Activity);

    /// <summary>By their id, and then by pollutant.</summary>
    public Dictionary<int, Dictionary<string, RateRecord>> Rates { get; } =
        rates
            .GroupBy(rate => rate.Id)
            .ToDictionary(same => same.Key, same => same.ToDictionary(rate => rate.Pollutant));

    /// <summary>A source's emission. A pollutant that the run does not have is not estimated.</summary>
    public Figure KgOf(SourceRecord source, string pollutant)
    {
        var rate = Rates[source.Rates].GetValueOrDefault(pollutant);
        return source.AmountOrKey() * (rate is null ? Figure.NotEstimated : Figures.Of(rate.KgPerUnit, rate.Notation));
    }

    /// <summary>The same sources, with other records of their activity and of their map.</summary>
    public StoredRun With(IEnumerable<ActivityRecord> otherActivity, RunMap otherMap) =>
        new(
            otherActivity,
            _steps.Values,
            Rates.Values.SelectMany(same => same.Values),
            Sources.SelectMany(same => same),
            otherMap
        );

    /// <summary>In the order that they were applied.</summary>
    public List<StepRecord> StepsOf(SourceRecord source)
    {
        var applied = new List<StepRecord>();
        int? next = source.Step;
        while (next is { } id)
        {
            var step = _steps[id];
            applied.Add(step);
            next = step.Previous;
        }

        applied.Reverse();
        return applied;
    }
}
