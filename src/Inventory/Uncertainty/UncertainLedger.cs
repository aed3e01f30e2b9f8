using Inventory.Diagnostics;
using Inventory.Ledger;

namespace Inventory.Uncertainty;

/// <summary>The ledger as a graph of uncertain numbers.</summary>
/// <param name="Central">The inventory's own values.</param>
/// <param name="Entries">Those that have any activity.</param>
/// <param name="Shared">The uncertain steps, factors and properties, which regions have in common.</param>
/// <param name="Unstated">The inputs that add to some total and could state an uncertainty, but do not.</param>
internal sealed record UncertainLedger(
    EmissionLedger Central,
    IReadOnlyList<UncertainEntry> Entries,
    IReadOnlyList<InputRatio> Shared,
    IReadOnlyList<InputName> Unstated
)
{
    /// <summary>The files of the controls and gridded inventories in use, which cannot state an uncertainty.</summary>
    public List<string> TakenAsExact()
    {
        var controls = Entries
            .Select(entry => entry.Central.Rates)
            .Distinct()
            .SelectMany(rates => rates)
            .SelectMany(rate => rate.Controls)
            .Select(row => row.Origin.File);
        var gridded = Entries.Select(entry => entry.Central.Source.Activity.Given?.Label).OfType<string>();
        return [.. controls.Concat(gridded).Distinct().Order(StringComparer.Ordinal)];
    }

    public void WarnOfUnstated(ProblemList problems)
    {
        if (Unstated.Count == 0)
            return;

        var byFile = Unstated
            .CountBy(input => input.Label.Origin.File)
            .Select(file => $"{file.Value:N0} in {file.Key}");
        string inputs =
            Unstated.Count == 1
                ? "1 input states no uncertainty, and adds"
                : $"{Unstated.Count:N0} inputs state no uncertainty, and add";
        string library = Unstated.Any(input => input.Row.Input is { IsLibrary: true })
            ? " A library's row is replaced by one in a table of your own."
            : "";
        problems.Warn(
            WarningCode.UnstatedUncertainty,
            default,
            $"{inputs} none to these intervals, which are therefore too narrow: {Wording.List(byFile)}. "
                + $"unstated.csv has the lines. Give each an sd (0 if it is exact), or low and high.{library}"
        );
    }
}
