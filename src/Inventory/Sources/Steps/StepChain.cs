using Inventory.Diagnostics;
using Inventory.Fuels;

namespace Inventory.Sources.Steps;

/// <summary>The recipe's way from a year's statistics to its sources.</summary>
/// <param name="steps">In the order that they apply.</param>
/// <param name="pointsIncluded">Whether the statistics of a region already include its point sources.</param>
internal sealed class StepChain(IReadOnlyList<IStep> steps, bool pointsIncluded)
{
    public List<Source> Apply(YearActivity activity, FuelProperties fuels, ProblemList problems)
    {
        var rows = pointsIncluded ? PointSources.TakeOut(activity.Used, fuels, problems) : activity.Used;

        var sources = rows.ConvertAll(Source.Of);
        foreach (var step in steps)
            sources = step.Apply(sources, activity.Year, fuels, problems);
        return sources;
    }
}
