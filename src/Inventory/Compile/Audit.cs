using Inventory.Diagnostics;
using Inventory.Ledger;
using Inventory.Ledger.Claims;
using Inventory.Sources;

namespace Inventory.Compile;

/// <summary>Closes the account of a run, and weighs its warnings.</summary>
internal static class Audit
{
    public static List<AccountLine> Of(
        Inputs inputs,
        YearActivity activity,
        EmissionLedger ledger,
        ProblemList problems
    )
    {
        LedgerClaims.Claim(ledger);
        inputs.Statistics.ClaimRest(activity.Year, inputs.GroupsOf);
        new Leftovers(inputs.Statistics, activity, inputs.Method, inputs.StepVariants, inputs.GroupsOf).Claim(
            ledger,
            problems
        );

        new InputClaims(inputs, activity, ledger, problems).Claim();

        var account = inputs.Tables.Account;
        account.Close(problems);
        var lines = account.Lines();

        problems.Weigh(new Stakes(ledger, new(() => LedgerOfMissing(inputs.Method, activity, ledger))).Of);
        return lines;
    }

    /// <summary>It is only an estimate of what is at stake, so its own problems are of no interest.</summary>
    private static EmissionLedger? LedgerOfMissing(LedgerMethod method, YearActivity activity, EmissionLedger ledger)
    {
        var ignored = new ProblemList();
        var likely = new YearActivity(activity.Year, activity.Likely, Excluded: []);
        return ignored.Try(() => (method with { Wanted = ledger.Pollutants }).LedgerOf(likely, given: [], ignored));
    }
}
