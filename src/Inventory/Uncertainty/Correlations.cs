using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Uncertainty;

/// <summary>Sorts factors into the fully correlated groups that the recipe declares.</summary>
internal sealed class Correlations(List<CorrelationSettings> groups, Pollutants pollutants)
{
    private readonly HashSet<CorrelationSettings> _used = [];

    /// <summary>The ledger as uncertain numbers, in which the factors of each group move together.</summary>
    public static UncertainLedger Model(
        EmissionLedger ledger,
        List<CorrelationSettings> groups,
        Pollutants pollutants,
        long seed,
        ProblemList problems
    )
    {
        var correlations = new Correlations(groups, pollutants);
        var uncertain = new UncertainLedgerBuilder(correlations, seed, problems).Build(ledger);
        correlations.WarnOfUnused(problems);
        return uncertain;
    }

    /// <summary>Puts an uncertain factor into the first group that matches it. Any other is its own input.</summary>
    public UncertainInput Assign(Factor factor)
    {
        int index = factor.Spread is null ? -1 : groups.FindIndex(group => Matches(group, factor));
        if (index < 0)
            return InputNames.Of(factor);

        _used.Add(groups[index]);
        return InputNames.Of(factor, groups[index], index + 1);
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
        foreach (var group in groups.Except(_used))
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                group.Origin,
                "No uncertain factor in use matches this correlated group. Check its names against the factor tables."
            );
        }
    }
}
