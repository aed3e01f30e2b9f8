using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>A source in the measure that two runs are compared in.</summary>
/// <param name="Run">That it is of.</param>
/// <param name="Source">As stored.</param>
/// <param name="Share">Of its activity row, by the shares of its splits.</param>
/// <param name="Steps">Its own base units for each unit of its activity.</param>
/// <param name="Scale">The compared units in one of its own base units.</param>
internal readonly record struct ComparedSource(
    StoredRun Run,
    SourceRecord Source,
    double Share,
    double Steps,
    double Scale
)
{
    /// <summary>A control counts with the steps. A factor of NO, NA or IE is 0.</summary>
    public Way WayOf(string pollutant)
    {
        if (Run.KgOf(Source, pollutant).HasGap)
            return new Way(EstimatedShare: 0, GapShare: Share, Steps: 0, Factor: null);
        if (Source.Amount is null)
            return new Way(Share, GapShare: 0, Steps: 0, Factor: null);

        var rate = Run.Rates[Source.Rates][pollutant];
        return new Way(Share, GapShare: 0, Steps * Scale * rate.Retained, (rate.Uncontrolled ?? 0) / Scale);
    }
}
