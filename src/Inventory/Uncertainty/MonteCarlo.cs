using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// The intervals of the totals. The ledger is drawn a region at a time, so that memory holds the draws of one region
/// and of the nation, however many regions there are.
/// </summary>
internal sealed class MonteCarlo
{
    private readonly Sampler _sampler;
    private readonly ParallelOptions _parallel;
    private readonly IReadOnlyList<Pollutant> _pollutants;

    /// <summary>A blank name, for all together, and then each.</summary>
    private readonly List<Name> _sectors;
    private readonly TotalDraws _nationDraws;
    private readonly TotalDraws _regionDraws;

    private MonteCarlo(Sampler sampler, ParallelOptions parallel)
    {
        _sampler = sampler;
        _parallel = parallel;
        _pollutants = sampler.Ledger.Central.Pollutants;
        _sectors = [Name.None, .. sampler.Ledger.Central.Sectors];

        CheckMemory();
        _nationDraws = new TotalDraws(_sectors.Count, _pollutants.Count, sampler.PaddedDraws);
        _regionDraws = new TotalDraws(_sectors.Count, _pollutants.Count, sampler.PaddedDraws);
    }

    /// <summary>For the nation first, then each region; for all sectors first, then each.</summary>
    /// <param name="sampler">Gives the draws.</param>
    /// <param name="parallel">The threads and the cancellation.</param>
    /// <param name="progress">Is told the share of the regions that are done.</param>
    /// <exception cref="InputException">The draws do not fit in memory.</exception>
    public static List<Interval> Intervals(Sampler sampler, ParallelOptions parallel, Action<double> progress) =>
        new MonteCarlo(sampler, parallel).DrawAll(progress);

    private void CheckMemory()
    {
        long totals = 2L * _sectors.Count * _pollutants.Count;
        if (totals * _sampler.PaddedDraws <= Sampler.MostValues)
            return;

        long batches = Sampler.MostValues / totals / DrawBatch.Length;
        throw new InputException(
            new Origin(OptionNames.Draws),
            $"So many draws of {_sectors.Count - 1} sectors and {_pollutants.Count} pollutants do not fit in memory. "
                + $"Use at most {batches * 1000:N0}, or fewer pollutants."
        );
    }

    private List<Interval> DrawAll(Action<double> progress)
    {
        _sampler.KeepSharedInputs(_parallel);

        var regions = Regions(_sampler.Ledger);
        var ofRegions = new List<Interval>();
        foreach (var (index, region) in regions.Index())
        {
            Draw(region);
            ofRegions.AddRange(Summarise(region, _regionDraws));
            progress((index + 1.0) / regions.Count);
        }

        var nation = new Territory(
            Name.None,
            [.. regions.SelectMany(region => region.Totals)],
            _sampler.Ledger.Entries
        );
        return [.. Summarise(nation, _nationDraws), .. ofRegions];
    }

    private static List<Territory> Regions(UncertainLedger ledger)
    {
        var entries = ledger.Entries.ToLookup(entry => entry.Region);
        var sums = ledger.Central.SumBy(source => (source.Key.Region, source.Key.Sector));
        var regions = sums.GroupBy(sum => sum.Key.Region, sum => new SectorTotal(sum.Key.Sector, sum.Value));
        return [.. regions.Select(totals => new Territory(totals.Key, [.. totals], [.. entries[totals.Key]]))];
    }

    /// <summary>Replaces the draws of the region before it, and adds to those of the nation.</summary>
    private void Draw(Territory region)
    {
        int[] sectors = [.. region.Entries.Select(entry => _sectors.IndexOf(entry.Sector))];
        _sampler.ForEachBatch(_parallel, batch =>
        {
            _regionDraws.Clear(batch);
            for (int i = 0; i < sectors.Length; i++)
                _regionDraws.Add(region.Entries[i], sectors[i], batch);
            _regionDraws.SumSectors(batch);
            _nationDraws.Add(_regionDraws, batch);
        });
    }

    private IEnumerable<Interval> Summarise(Territory territory, TotalDraws draws)
    {
        var intervals = new Interval?[_sectors.Count * _pollutants.Count];
        _parallel.For(intervals.Length, i =>
        {
            var (sector, pollutant) = Math.DivRem(i, _pollutants.Count);
            var kg = draws.Of(sector, pollutant).AsSpan(0, _sampler.Draws);
            intervals[i] = IntervalOf(territory, _sectors[sector], pollutant, kg);
        });
        return intervals.OfType<Interval>();
    }

    /// <summary>Null for a total that is not estimated. The draws are overwritten.</summary>
    private Interval? IntervalOf(Territory territory, Name sector, int pollutant, Span<double> draws)
    {
        var central = territory.CentralKg(sector, pollutant);
        if (central.Number is not { } centralKg)
            return null;

        var percentiles = Percentiles.Of(draws);
        var moments = Moments.Of(draws);
        return new Interval(
            territory.Region.Text,
            sector.Text,
            _pollutants[pollutant].Name,
            centralKg,
            moments.Mean,
            moments.Sd,
            percentiles.Low,
            percentiles.High,
            Propagation.Percent(territory.Entries.Within(sector), pollutant, centralKg)
        )
        {
            IsPartial = central.IsPartial,
        };
    }

    /// <summary>The central kg of each pollutant of one sector in one region.</summary>
    private sealed record SectorTotal(Name Sector, Figure[] Kg);

    /// <summary>A region, or with a blank name the nation.</summary>
    private sealed record Territory(Name Region, List<SectorTotal> Totals, IReadOnlyList<UncertainEntry> Entries)
    {
        public Figure CentralKg(Name sector, int pollutant) =>
            Totals
                .Where(total => sector.IsNone || total.Sector == sector)
                .Select(total => total.Kg[pollutant])
                .DefaultIfEmpty(Figure.NotEstimated)
                .Aggregate((sum, kg) => sum + kg);
    }
}
