using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Sources.Steps;

namespace Inventory.Compile;

/// <summary>
/// The steps of the recipe alone and under each of its scenarios. A factor that only another scenario needs
/// is no stray row, and these tell so.
/// </summary>
internal static class StepVariants
{
    /// <summary>
    /// The other scenarios' tables are read on first use. They are no inputs of this run, and may be faulty.
    /// </summary>
    /// <param name="settings">Under the run's scenario.</param>
    /// <param name="steps">The run's own: the recipe's, and then its scenario's.</param>
    /// <param name="quietTable">Makes a reader whose files and problems go unrecorded.</param>
    public static IEnumerable<IEnumerable<IStep>> Of(
        RecipeSettings settings,
        IReadOnlyList<IStep> steps,
        Func<StepTable> quietTable
    )
    {
        var common = steps.SkipLast(settings.Factors.Scenario?.Steps.Count ?? 0).ToList();
        IEnumerable<IStep> Under(ScenarioSettings scenario)
        {
            var table = quietTable();
            var changing = scenario.Steps.Where(step => step.Kind != "control");
            return
            [
                .. common,
                .. changing.Select(step => new ProblemList().Try(() => table.Read(step))).OfType<IStep>(),
            ];
        }

        var variants = settings.Scenarios.ConvertAll(scenario => new Lazy<IEnumerable<IStep>>(() => Under(scenario)));
        return variants.Select(variant => variant.Value).Prepend(common);
    }
}
