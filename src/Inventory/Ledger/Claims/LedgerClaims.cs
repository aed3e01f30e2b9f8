using Inventory.Accounting;
using Inventory.Factors;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Ledger.Claims;

/// <summary>
/// Claims for the account the rows that reach a ledger. It follows each emission back,
/// so a row counts as used only if some number rests on it.
/// </summary>
internal static class LedgerClaims
{
    public static void Claim(EmissionLedger ledger)
    {
        var steps = new HashSet<AppliedStep>();
        var rates = new HashSet<Rate[]>();
        foreach (var entry in ledger.Entries)
        {
            var source = entry.Source;
            bool hasRate = Array.Exists(entry.Rates, rate => rate.Value.Value > 0);
            bool emits = hasRate && source.Amount.Value > 0;

            // A key or a zero is the row's own statement, and stands in the totals.
            if (emits || !(source.Activity.Value.Value > 0))
                source.Activity.Claim(RowUse.Used);
            else
                source.Activity.Row.Claim(Array.Exists(entry.Kg(), kg => kg.HasGap) ? RowUse.Named : RowUse.Excluded);

            if (source.Amount.Value > 0 && rates.Add(entry.Rates))
                Array.ForEach(entry.Rates, ClaimRate);
            if (hasRate && source.Activity.Value.Value > 0)
                ClaimSteps(source, emits, steps);
        }
    }

    private static void ClaimRate(Rate rate)
    {
        if (rate.Value.IsNumber)
            rate.Claim(RowUse.Used);
        else if (rate.Factor is { Value.IsNumber: false } statement)
            Array.ForEach([.. statement.Rows], row => row.Row.Claim(RowUse.Used));
    }

    /// <summary>Of a source that a step has brought to nothing, only that step counts.</summary>
    private static void ClaimSteps(Source source, bool emits, HashSet<AppliedStep> claimed)
    {
        for (var step = source.LastStep; step is not null && !claimed.Contains(step); step = step.Previous)
        {
            if (!emits && step.Multiplier.Value > 0)
                continue;
            if (emits)
                claimed.Add(step);

            step.Conversion.Claim(RowUse.Used);
            foreach (var row in step.Siblings)
                row.Claim(RowUse.Used);
        }
    }
}
