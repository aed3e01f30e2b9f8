using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Uncertainty;

/// <summary>Sorts factors into the fully correlated groups that the recipe declares.</summary>
internal static class Correlations
{
    public static UncertainLedger Model(
        EmissionLedger ledger,
        List<CorrelationSettings> groups,
        Pollutants pollutants,
        long seed,
        ProblemList problems
    )
    {
        var used = new HashSet<CorrelationSettings>();
        static bool Among(List<string> names, Func<string, bool> matches) =>
            names.Count == 0 || names.Exists(name => matches(name));
        UncertainInput? GroupOf(Factor factor)
        {
            int index = factor.Spread is null
                ? -1
                : groups.FindIndex(g =>
                    Among(g.Sets, set =>
                        set == factor.Set || factor.Set.StartsWith(set + "@", StringComparison.Ordinal)
                    )
                    && Among(g.Fuels, fuel => Name.Of(fuel) == factor.Pattern.Fuel)
                    && Among(g.Technologies, technology => Name.Of(technology) == factor.Pattern.Technology)
                    && Among(g.Pollutants, pollutant => pollutants.Find(pollutant) == factor.Pollutant)
                );
            if (index < 0)
                return null;
            used.Add(groups[index]);
            return new(
                "factor",
                $"{(groups[index].AcrossPollutants ? "all" : factor.Pollutant)} factors of {(groups[index].Sets is [var only] ? only + ", " : "")}correlated group {index + 1}",
                groups[index].Origin
            );
        }

        var model = new UncertainLedger(ledger, seed, GroupOf, problems);
        foreach (var group in groups.Except(used))
            problems.Warn(
                group.Origin,
                "No uncertain factor in use matches this correlated group. Check its names against the factor tables."
            );
        return model;
    }
}
