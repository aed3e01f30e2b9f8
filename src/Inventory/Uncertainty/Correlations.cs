using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;

namespace Inventory.Uncertainty;

/// <summary>Sorts factors and activity rows into the fully correlated groups that the recipe declares.</summary>
/// <param name="groups">Of both kinds.</param>
/// <param name="pollutants">Knows their spellings.</param>
/// <param name="groupsOf">The groups of regions that each region belongs to.</param>
internal sealed class Correlations(
    List<CorrelationSettings> groups,
    Pollutants pollutants,
    ILookup<Name, Name> groupsOf
)
{
    private readonly List<CorrelationSettings> _ofFactors = groups.FindAll(group => !group.IsOfActivity);
    private readonly List<ActivityGroup> _ofActivity =
    [
        .. groups.Where(group => group.IsOfActivity).Select((group, i) => new ActivityGroup(group, i + 1, groupsOf)),
    ];
    private readonly HashSet<CorrelationSettings> _used = [];

    /// <summary>The ledger as uncertain numbers, in which the rows of each group move together.</summary>
    public static UncertainLedger Model(
        EmissionLedger ledger,
        List<CorrelationSettings> groups,
        Pollutants pollutants,
        long seed,
        ProblemList problems,
        LedgerContext context
    )
    {
        var correlations = new Correlations(groups, pollutants, context.GroupsOf);
        var uncertain = new UncertainLedgerBuilder(correlations, context.Fuels, problems).Build(ledger, seed);
        correlations.WarnOfUnused(problems);
        return uncertain;
    }

    /// <summary>The first group that matches an uncertain factor; null if none does.</summary>
    public InputName? GroupOf(Factor factor)
    {
        int index = factor.Spread is null ? -1 : _ofFactors.FindIndex(group => Matches(group, factor));
        if (index < 0)
            return null;

        _used.Add(_ofFactors[index]);
        return InputName.OfFactors(_ofFactors[index], index + 1, factor);
    }

    /// <summary>The first group that matches an uncertain activity row; null if none does.</summary>
    public InputName? GroupOf(Activity row)
    {
        var group = row.Spread is null ? null : _ofActivity.Find(group => group.Matches(row));
        group?.Add(row);
        return group?.InputName;
    }

    private bool Matches(CorrelationSettings group, Factor factor) =>
        Admits(group.Sets, set => set == factor.Set || factor.Set.StartsWith(set + "@", StringComparison.Ordinal))
        && Admits(group.Fuels, fuel => Name.Of(fuel) == factor.Pattern.Fuel)
        && Admits(group.Technologies, technology => Name.Of(technology) == factor.Pattern.Technology)
        && Admits(group.Pollutants, pollutant => pollutants.Find(pollutant) == factor.Pollutant);

    private static bool Admits(List<string> names, Predicate<string> matches) =>
        names.Count == 0 || names.Exists(matches);

    private void WarnOfUnused(ProblemList problems)
    {
        foreach (var group in _ofFactors.Except(_used))
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                group.Origin,
                "No uncertain factor in use matches this correlated group. Check its names against the factor tables."
            );
        }

        foreach (var group in _ofActivity)
            group.WarnOfUnused(problems);
    }
}
