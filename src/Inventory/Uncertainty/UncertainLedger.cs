using Inventory.Diagnostics;
using Inventory.Ledger;

namespace Inventory.Uncertainty;

/// <summary>The ledger as a graph of uncertain numbers.</summary>
/// <param name="Central">The inventory's own values.</param>
/// <param name="Entries">Those that have any activity.</param>
/// <param name="Shared">The uncertain steps, factors and properties, which regions have in common.</param>
/// <param name="Unstated">The inputs that add to some total and state no uncertainty.</param>
internal sealed record UncertainLedger(
    EmissionLedger Central,
    IReadOnlyList<UncertainEntry> Entries,
    IReadOnlyList<InputRatio> Shared,
    IReadOnlyList<UncertainInput> Unstated
)
{
    public void WarnOfUnstated(ProblemList problems)
    {
        if (Unstated.Count == 0)
            return;

        var byFile = Unstated.CountBy(input => input.Origin.File).Select(file => $"{file.Value:N0} in {file.Key}");
        problems.Warn(
            WarningCode.UnstatedUncertainty,
            default,
            $"{Unstated.Count:N0} inputs state no uncertainty, and add none to these intervals, "
                + $"which are therefore too narrow: {Wording.List(byFile)}. "
                + "unstated.csv lists them. Give each an sd, or low and high; only controls take none."
        );
    }
}
