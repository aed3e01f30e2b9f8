namespace Inventory.Analysis.Differences;

/// <summary>An activity row and the sources that the steps make of it, in the measures that are compared.</summary>
internal sealed record ComparedActivity(double Amount, string Measure, ILookup<SourceKey, ComparedSource> Sources)
{
    public IEnumerable<SourceKey> Keys => Sources.Select(same => same.Key);

    /// <summary>What stands for it in a run that lacks it, so that all of its change is one of activity.</summary>
    public ComparedActivity Absent => this with { Amount = 0 };

    public Way WayOf(SourceKey key, string pollutant) =>
        Sources[key].Aggregate(default(Way), (way, source) => Joined(way, source.WayOf(pollutant)));

    private static Way Joined(Way a, Way b) =>
        new(a.EstimatedShare + b.EstimatedShare, a.GapShare + b.GapShare, a.Steps + b.Steps, MeanFactor(a, b));

    /// <summary>Weighted, so that steps × factor is the sum of the two.</summary>
    private static double? MeanFactor(Way a, Way b)
    {
        if (a.Factor is null || b.Factor is null || a.Factor == b.Factor || a.Steps + b.Steps == 0)
            return a.Factor ?? b.Factor;

        return ((a.Steps * a.Factor) + (b.Steps * b.Factor)) / (a.Steps + b.Steps);
    }
}
