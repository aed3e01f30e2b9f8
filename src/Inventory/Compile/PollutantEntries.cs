using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Compile;

/// <summary>Holds what the recipe says of pollutants against what the inventory has.</summary>
internal sealed class PollutantEntries(Inputs inputs, EmissionLedger ledger, ProblemList problems)
{
    /// <summary>
    /// Kilograms of cobalt a kg of fuel. The richest coals hold about this much, and few sources emit less CO.
    /// </summary>
    private const double MostCobaltPerKg = 1e-4;

    /// <summary>Kilograms a MJ, at 25 MJ/kg.</summary>
    private const double MostCobaltPerMj = MostCobaltPerKg / 25;

    private readonly FactorTables _factors = inputs.Method.Factors;

    /// <summary>Their factors are not read in this run, and may give any pollutant.</summary>
    private bool OtherScenariosHaveFactors =>
        inputs.Settings.Scenarios.Exists(scenario =>
            scenario.Name != inputs.Settings.Scenario && scenario.Factors.Count + scenario.Library.Value.Count > 0
        );

    public void Check()
    {
        WarnOfCobaltLikeCo();
        WarnOfWantedWithoutSource();
        if (!OtherScenariosHaveFactors)
            WarnOfIdleDerivations();
    }

    /// <summary>What becomes of a row about a pollutant that the ledger lacks.</summary>
    public RowUse UseWithout(Pollutant pollutant)
    {
        if (inputs.Method.Wanted is not null)
            return RowUse.Filtered;

        var known = inputs.Species.Known;
        var named = _factors.Pollutants.Concat(inputs.Gridded.Select(source => source.Pollutant));
        bool isNamed = named.Any(other => known.FamilyOf(other) == known.FamilyOf(pollutant));
        return isNamed || OtherScenariosHaveFactors ? RowUse.Excluded : RowUse.Named;
    }

    private static double MostCobaltPer(Measure measure)
    {
        if (measure.IsFuelMass)
            return MostCobaltPerKg;

        return measure == Measure.Energy ? MostCobaltPerMj : double.PositiveInfinity;
    }

    private void WarnOfCobaltLikeCo()
    {
        int place = ledger.Pollutants.ToList().FindIndex(pollutant => pollutant.Name == "cobalt");
        if (place < 0)
            return;

        foreach (var (source, rates) in ledger.Entries)
        {
            var rate = rates[place];
            if (rate.Factor is null || rate.Uncontrolled.Value <= MostCobaltPer(source.Measure))
                continue;

            problems.Warn(
                WarningCode.ImplausibleFactor,
                rate.Factor.Origin,
                "Co is cobalt, and this is more of it than a fuel holds. Write CO if carbon monoxide is meant, "
                    + "or check the unit.",
                SourcesWith.Keys(source.Key, rate.Pollutant)
            );
        }
    }

    /// <summary>Where there is activity, the missing factor has a warning of its own.</summary>
    private void WarnOfWantedWithoutSource()
    {
        if (inputs.Statistics.Rows.Count > 0)
            return;

        var absent = ledger.Pollutants.Except(inputs.Gridded.Select(source => source.Pollutant)).ToList();
        if (absent.Count == 0)
            return;

        problems.Warn(
            WarningCode.UnusedEntry,
            inputs.Settings.Pollutants.Origin,
            $"Nothing gives {Wording.List(absent)}, which is NE (not estimated) everywhere. "
                + "Name a variable for it under [[gridded]], or take it out of `pollutants`."
        );
    }

    private void WarnOfIdleDerivations()
    {
        var obtainable = Obtainable();
        foreach (var derivation in _factors.Derivations)
        {
            var lacking = derivation.Terms.Select(term => term.Pollutant).Except(obtainable).ToList();
            bool isMissingFactor =
                ledger.Pollutants.Contains(derivation.Pollutant) && !obtainable.Contains(derivation.Pollutant);
            if (lacking.Count == 0 || isMissingFactor)
                continue;

            problems.Warn(
                WarningCode.UnusedEntry,
                derivation.Origin,
                $"{derivation.Pollutant} is never derived, since there is no factor of {Wording.List(lacking)}. "
                    + "Add one, or remove the entry."
            );
        }
    }

    /// <summary>The pollutants that have a factor, and all that can be derived from those.</summary>
    private HashSet<Pollutant> Obtainable()
    {
        var obtainable = _factors.Sets.SelectMany(set => set.Pollutants).ToHashSet();
        bool HasItsTerms(Derivation derivation) => derivation.Terms.All(term => obtainable.Contains(term.Pollutant));

        // No chain of derivations is longer than their list.
        for (int pass = 0; pass < _factors.Derivations.Count; pass++)
            obtainable.UnionWith([.. _factors.Derivations.Where(HasItsTerms).Select(derived => derived.Pollutant)]);

        return obtainable;
    }
}
