using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Uncertainty;

namespace Inventory.Report;

/// <summary>The uncertainty of a build's totals, by IPCC Approach 1.</summary>
/// <param name="Percent">
/// Of each pollutant, for each sector and for all (a blank name); empty if no input states an uncertainty.
/// </param>
/// <param name="Unstated">The number of inputs that state none.</param>
internal sealed record ReportUncertainty(Dictionary<Name, double[]> Percent, int Unstated)
{
    public static ReportUncertainty Of(Compilation inventory)
    {
        var ledger = inventory.Ledger;
        var groups = inventory.Settings.Correlated;
        var context = new LedgerContext(inventory.Inputs.Method.Factors.Fuels, inventory.Inputs.GroupsOf);
        var model = Correlations.Model(
            ledger,
            groups,
            inventory.Inputs.Pollutants,
            seed: 0,
            new ProblemList(),
            context
        );

        var percent = new Dictionary<Name, double[]>();
        if (model.Entries.Any(StatesUncertainty))
        {
            foreach (var (sector, totals) in ledger.BySector())
            {
                var entries = model.Entries.Within(sector);
                percent[sector] = [.. totals.Select((kg, p) => Propagation.Percent(entries, p, kg.Value))];
            }
        }
        return new ReportUncertainty(percent, model.Unstated.Count);
    }

    private static bool StatesUncertainty(UncertainEntry entry) =>
        entry.Amount is not null || Array.Exists(entry.Rates, rate => rate is not null);
}
