using Inventory.Diagnostics;
using Inventory.Recipes;

namespace Inventory.Analysis.Baselines;

/// <summary>Finds where an inventory has left its baseline by more than the tolerances.</summary>
internal sealed class DriftFinder
{
    // A last-digit difference can tip the rounding of a stored number, so no tolerance is finer than these.
    public const double FinestShare = 2e-9;
    private const double FinestShiftCells = 2e-6;

    private readonly CheckSettings _tolerances;

    /// <param name="tolerances">The recipe's.</param>
    /// <param name="relative">The share by which a total may change, if not the recipe's.</param>
    /// <exception cref="InputException">That is no share.</exception>
    public DriftFinder(CheckSettings tolerances, double? relative)
    {
        if (relative is not (null or (>= 0 and <= 1)))
        {
            throw new InputException(
                new Origin(OptionNames.Tolerance),
                "The tolerance must be from 0 to 1, as in 0.01 for 1%."
            );
        }

        _tolerances = tolerances with
        {
            Relative = Math.Max(relative ?? tolerances.Relative, FinestShare),
            Moved = Math.Max(tolerances.Moved, FinestShare),
            ShiftCells = Math.Max(tolerances.ShiftCells, FinestShiftCells),
        };
    }

    /// <summary>The definition first, then the maps, then the totals; the largest first within each.</summary>
    public List<Drift> Between(Baseline before, Baseline after) =>
        [
            .. InDefinition(before, after),
            .. InMaps(before, after).OrderByDescending(drift => drift.Size),
            .. InTotals(before, after).OrderByDescending(drift => drift.Size),
        ];

    private static IEnumerable<Drift> InDefinition(Baseline before, Baseline after)
    {
        static Drift Of(string change, object was, object now) =>
            new(DriftKind.Definition, Region: "", Sector: "", Pollutant: "", $"{was}", $"{now}", change, Size: 1);
        static string Named(string scenario) => scenario.Length > 0 ? scenario : "none";

        if (before.Year != after.Year)
            yield return Of("another year", before.Year, after.Year);
        if (before.Scenario != after.Scenario)
            yield return Of("another scenario", Named(before.Scenario), Named(after.Scenario));
        if (!before.Grid.Matches(after.Grid))
            yield return Of("another grid, so no map is compared", before.Grid, after.Grid);
    }

    private IEnumerable<Drift> InMaps(Baseline before, Baseline after)
    {
        if (!before.Grid.Matches(after.Grid))
            yield break;

        var totalsBefore = before.Totals.ToLookup(total => total.Key.Map);
        var totalsAfter = after.Totals.ToLookup(total => total.Key.Map);
        var mapsAfter = after.Maps.ToDictionary(map => map.Key);
        foreach (var was in before.Maps)
        {
            // A map that only one side has is one whose totals are all zero on the other, and those are compared.
            if (!mapsAfter.TryGetValue(was.Key, out var now))
                continue;

            var comparison = new MapComparison(was, now, totalsBefore[was.Key], totalsAfter[was.Key]);
            if (!comparison.IsWithin(_tolerances, after.Grid))
                yield return comparison.ToDrift();
        }
    }

    private IEnumerable<Drift> InTotals(Baseline before, Baseline after)
    {
        var was = before.Totals.ToDictionary(total => total.Key);
        var now = after.Totals.ToDictionary(total => total.Key);
        var wholeBefore = KgByPollutant(before);
        var wholeAfter = KgByPollutant(after);
        foreach (var key in now.Keys.Union(was.Keys))
        {
            var comparison = new TotalComparison(key, was.GetValueOrDefault(key)?.Kg, now.GetValueOrDefault(key)?.Kg);
            if (!before.KnowsPartial)
                comparison = comparison.IgnoringPartial();
            if (comparison.IsWithin(_tolerances))
                continue;

            string pollutant = key.Pollutant;
            double wholeKg = Math.Max(
                wholeBefore.GetValueOrDefault(pollutant),
                wholeAfter.GetValueOrDefault(pollutant)
            );
            yield return comparison.ToDrift(wholeKg);
        }
    }

    private static Dictionary<string, double> KgByPollutant(Baseline baseline) =>
        baseline
            .Totals.GroupBy(total => total.Key.Pollutant, total => total.Kg.Value)
            .ToDictionary(kg => kg.Key, kg => kg.Sum());
}
