using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;

namespace Inventory.Sources.Steps;

/// <summary>The recipe's way from a year's statistics to its sources.</summary>
/// <param name="steps">In the order that they apply.</param>
/// <param name="pointsIncluded">Whether the statistics of a region already include its point sources.</param>
internal sealed class StepChain(IReadOnlyList<IStep> steps, bool pointsIncluded)
{
    public IReadOnlyList<IStep> Steps => steps;

    public List<Source> Apply(List<Activity> activity, FuelProperties fuels, ProblemList problems)
    {
        var rows = pointsIncluded ? PointSources.TakeOut(activity, fuels, problems) : activity;

        var sources = rows.ConvertAll(Source.Of);
        foreach (var step in steps)
            sources = step.Apply(sources, fuels, problems);
        return sources;
    }

    /// <summary>The keys that activity may have after some steps, in one year or another.</summary>
    public static IEnumerable<Key> Outcomes(IEnumerable<Key> keys, IEnumerable<IStep> steps)
    {
        var outcomes = keys.Select(key => key with { Year = 0 }).Distinct();
        foreach (var step in steps)
            outcomes = outcomes.SelectMany(step.Outcomes).Distinct();
        return outcomes;
    }
}
