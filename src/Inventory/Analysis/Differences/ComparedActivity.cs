namespace Inventory.Analysis.Differences;

/// <summary>An activity row and the sources that the steps make of it, in the measures that are compared.</summary>
internal sealed record ComparedActivity(double Amount, string Measure, ILookup<SourceKey, ComparedSource> Sources)
{
    public IEnumerable<SourceKey> Keys => Sources.Select(same => same.Key);

    /// <summary>What stands for it in a run that lacks it, so that all of its change is one of activity.</summary>
    public ComparedActivity Absent => this with { Amount = 0 };

    public bool Has(SourceKey key) => Sources.Contains(key);

    /// <summary>Summed over the sources with this key; 0 if there are none.</summary>
    public double StepsOf(SourceKey key, string pollutant)
    {
        double steps = 0;
        foreach (var source in Sources[key])
            steps += source.StepsFor(pollutant);
        return steps;
    }

    /// <summary>Null if no source has this key, or if the pollutant is not estimated.</summary>
    public double? FactorOf(SourceKey key, string pollutant) =>
        Has(key) ? Sources[key].Last().FactorFor(pollutant) : null;
}
