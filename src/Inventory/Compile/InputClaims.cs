using Inventory.Accounting;
using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;
using Inventory.Space.Proxies;
using Inventory.Time;

namespace Inventory.Compile;

/// <summary>
/// Answers for the inputs that do not make the ledger: boundaries, proxies, gridded inventories, time and species.
/// It also names the entries of the recipe that serve no source in any year or scenario.
/// </summary>
internal sealed class InputClaims(Inputs inputs, YearActivity activity, EmissionLedger ledger, ProblemList problems)
{
    public void Claim()
    {
        var gridded = ledger.Entries.Where(entry => entry.Source.Activity.Given is not null);
        var all = ReachOf(_ => true, [.. gridded.Select(entry => entry.Source.Key)]);
        var areas = ReachOf(row => row.Position is null, others: []);
        var pollutants = new PollutantEntries(inputs, ledger, problems);

        ClaimBoundaries(all);
        ClaimGridded();
        new ProxyClaims(inputs.Blends, areas, all).Claim(problems);
        new TimingClaims(inputs.Timing, all, problems).Claim(ledger.Entries.Select(entry => entry.Source.Key));
        new SpeciesClaims(inputs.Species, ledger, all, problems).Claim(pollutants.UseWithout);
        pollutants.Check();
        WarnOfUnknownSectors(all);
    }

    /// <param name="counts">Chooses among the rows of activity.</param>
    /// <param name="others">Sources that pass no step.</param>
    private SourceReach ReachOf(Func<Activity, bool> counts, List<Key> others)
    {
        KeySet AfterSteps(List<Key> keys)
        {
            var outcomes = inputs.StepVariants.SelectMany(steps => StepChain.Outcomes(keys, steps));
            return new KeySet(outcomes.Concat(others), inputs.GroupsOf);
        }

        List<Key> KeysOf(IEnumerable<Activity> rows) => [.. rows.Where(counts).Select(row => row.Key)];

        var ofThisYear = KeysOf(activity.Used.Concat(activity.Excluded).Where(row => !row.IsMissing));
        var ofAnyYear = KeysOf(inputs.Statistics.Rows);
        List<Name> sectors = [.. ofAnyYear.Concat(others).Select(key => key.Sector).Distinct()];
        return new SourceReach(activity.Year, AfterSteps(ofThisYear), AfterSteps(ofAnyYear), sectors);
    }

    /// <summary>A boundary file may hold neighbours, so a region with no activity is left out on purpose.</summary>
    private void ClaimBoundaries(SourceReach reach)
    {
        var inLedger = ledger.Entries.Select(entry => entry.Source.Key.Region).ToHashSet();
        foreach (var region in inputs.Regions.All)
        {
            var use = inLedger.Contains(region.Id) ? RowUse.Used : reach.UseOfIdle(Key.Any with { Region = region.Id });
            region.Rows.Claim(use == RowUse.Named ? RowUse.Excluded : use);
        }
    }

    private void ClaimGridded()
    {
        foreach (var source in inputs.Gridded)
            source.Row.Claim(ledger.Pollutants.Contains(source.Pollutant) ? RowUse.Used : RowUse.Filtered);
    }

    private void WarnOfUnknownSectors(SourceReach reach)
    {
        foreach (var entry in inputs.Settings.Categories.Value)
            reach.WarnIfNoSector(Name.Of(entry.Sector), entry.Origin, "its codes are not used", problems);

        var height = inputs.Settings.Height;
        foreach (string sector in height.Shares.Keys)
            reach.WarnIfNoSector(Name.Of(sector), height.Origin, "its layer shares are not used", problems);
    }
}
