using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Time;

namespace Inventory.Export;

/// <summary>Gives each source its species, its hours and its height.</summary>
internal sealed class ReleaseAllocation(Speciation speciation, Timing timing, HeightSettings height, Call call)
{
    private readonly LevelShares _levels = new(height, call.Problems);

    public ReleaseField Of(EmissionLedger ledger, EmissionField field)
    {
        var amounts = AmountsOf(ledger);
        var portions = field.Placements.ToLookup(p => Site.Of(p.Allocation), p => p.Portion);

        var releases = new List<Release>();
        foreach (var ((site, levelShares), whole) in amounts)
        {
            call.Cancellation.ThrowIfCancellationRequested();
            foreach (var portion in portions[site])
            {
                var timeline = timing.Of(site.Sector, site.Region, call.Problems);
                double[] part = Array.ConvertAll(whole, amount => amount * portion.Share);
                releases.Add(new Release(portion.Footprint, timeline, levelShares, part));
            }
        }
        return new ReleaseField(field.Grid, height.Layers, releases);
    }

    /// <summary>The year's moles or grams of each species.</summary>
    private Dictionary<Outlet, double[]> AmountsOf(EmissionLedger ledger)
    {
        var amounts = new Dictionary<Outlet, double[]>();
        foreach (var entry in ledger.Entries.Where(entry => entry.Source.Amount.Value > 0))
        {
            call.Cancellation.ThrowIfCancellationRequested();
            var outlet = new Outlet(Site.Of(entry.Source), _levels.Of(entry.Source));
            if (!amounts.TryGetValue(outlet, out double[]? sum))
            {
                sum = new double[speciation.Species.Count];
                amounts[outlet] = sum;
            }
            Kernel.MultiplyAdd(speciation.PerUnit(entry), entry.Source.Amount.Value, sum);
        }
        return amounts;
    }

    /// <summary>What the sources that share their footprints have in common.</summary>
    private readonly record struct Site(Name Sector, Name Region, LonLat? Position, GivenEmission? Given)
    {
        public static Site Of(Source source) =>
            new(source.Key.Sector, source.Key.Region, source.Activity.Position, source.Activity.Given);

        public static Site Of(Allocation allocation) =>
            new(allocation.Sector, allocation.Region, allocation.Position, allocation.Given);
    }

    /// <summary>The sources of a site that release at the same height.</summary>
    private readonly record struct Outlet(Site Site, double[] LevelShares);
}
