using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Ledger.Claims;

/// <summary>
/// Answers for the rows of steps, factors and fuels that reach no number. One that serves another year or scenario,
/// or gives way to another row, is left out on purpose. One that can match nothing is named.
/// </summary>
/// <param name="statistics">Of all years.</param>
/// <param name="activity">Of the inventory year.</param>
/// <param name="method">The steps and factors of this run.</param>
/// <param name="variants">The steps of the recipe alone and under each scenario. They are read only if need be.</param>
/// <param name="groupsOf">The groups that each region belongs to.</param>
internal sealed class Leftovers(
    Statistics statistics,
    YearActivity activity,
    LedgerMethod method,
    IEnumerable<IEnumerable<IStep>> variants,
    ILookup<Name, Name> groupsOf
)
{
    private IEnumerable<Key> OfThisYear =>
        activity.Used.Concat(activity.Excluded).Where(row => !row.IsMissing).Select(row => row.Key);

    private IEnumerable<Key> OfAnyYear => statistics.Rows.Select(row => row.Key);

    public void Claim(EmissionLedger ledger, ProblemList problems)
    {
        ClaimIdleControls(problems);
        ClaimSteps(problems);
        ClaimFactors(ledger);
        ClaimProperties();
    }

    /// <summary>A control of a pollutant that has no factor removes nothing, whatever sources it matches.</summary>
    private void ClaimIdleControls(ProblemList problems)
    {
        foreach (var row in method.Steps.Steps.SelectMany(step => step.Rows).Where(row => !row.Id.IsClaimed))
        {
            if (row.Pollutant is not { } pollutant)
                continue;

            if (!method.Factors.Pollutants.Contains(pollutant))
            {
                row.Id.Claim(RowUse.Named);
                problems.Warn(
                    WarningCode.UnusedRows,
                    row.Origin,
                    $"No factor gives {pollutant}, so this control removes nothing. "
                        + "Name a pollutant that the inventory has, or leave it blank for all."
                );
            }
            else if (method.Wanted?.Contains(pollutant) == false)
            {
                row.Id.Claim(RowUse.Filtered);
            }
        }
    }

    private void ClaimSteps(ProblemList problems)
    {
        var steps = method.Steps.Steps;
        foreach (var (place, step) in steps.Index())
        {
            KeySet Reaching(IEnumerable<Key> keys) =>
                new(StepChain.Outcomes(keys, steps.Take(place)).Select(key => key.AsMatched()), groupsOf);

            var reach = new Reach(Reaching(OfThisYear), Reaching(OfAnyYear));
            foreach (var row in step.Rows.Where(row => !row.Id.IsClaimed))
            {
                var use = UseOf(row.Pattern, reach) ?? (row.HasMatched ? RowUse.Excluded : RowUse.Named);
                row.Id.Claim(use);
                if (use == RowUse.Named)
                    WarnOfUnmatched(row, problems);
            }
        }
    }

    private static void WarnOfUnmatched(StepRowState row, ProblemList problems) =>
        problems.Warn(
            WarningCode.UnusedRows,
            row.Origin,
            $"No activity matches {row.Pattern} at this step. "
                + "Check the spelling and the order of the steps, or remove the row."
        );

    private void ClaimFactors(EmissionLedger ledger)
    {
        KeySet Reaching(IEnumerable<Key> keys) =>
            new(variants.SelectMany(steps => StepChain.Outcomes(keys, steps)), groupsOf);

        var reach = new Reach(Reaching(OfThisYear), Reaching(OfAnyYear));
        foreach (var factor in method.Factors.Sets.SelectMany(set => set.Rows).Where(factor => !factor.Row.IsClaimed))
        {
            if (!factor.Use)
                factor.Row.Claim(RowUse.Excluded);
            else if (method.Wanted is not null && !ledger.Pollutants.Contains(factor.Pollutant))
                factor.Row.Claim(RowUse.Filtered);
            else if (!factor.IsFromLibrary && UseOf(factor.Pattern, reach) is { } use)
                factor.Row.Claim(use);
        }
    }

    /// <summary>A property may serve a source before any step, between two, or after the last.</summary>
    private void ClaimProperties()
    {
        static IEnumerable<Key> AtEveryStage(IEnumerable<Key> keys, List<IStep> steps) =>
            Enumerable.Range(0, steps.Count + 1).SelectMany(count => StepChain.Outcomes(keys, steps.Take(count)));
        KeySet Reaching(IEnumerable<Key> keys) =>
            new(variants.SelectMany(steps => AtEveryStage(keys, [.. steps])), groupsOf);

        var reach = new Reach(Reaching(OfThisYear), Reaching(OfAnyYear));
        var unclaimed = method.Factors.Fuels.Rows.Where(row => row.Row is { IsClaimed: false, Input.IsLibrary: false });
        foreach (var property in unclaimed)
        {
            if (UseOf(property.Pattern, reach) is { } use)
                property.Row.Claim(use);
        }
    }

    /// <summary>Null for a row that no source of any year would match.</summary>
    private RowUse? UseOf(Key pattern, Reach reach)
    {
        bool isOfThisYear = pattern.Year == 0 || pattern.Year == activity.Year;
        if (isOfThisYear && reach.ThisYear.HasMatchFor(pattern))
            return RowUse.Excluded;

        return reach.AnyYear.HasMatchFor(pattern) ? RowUse.OtherYears : null;
    }

    /// <summary>The keys that a table's rows may meet.</summary>
    private sealed record Reach(KeySet ThisYear, KeySet AnyYear);
}
