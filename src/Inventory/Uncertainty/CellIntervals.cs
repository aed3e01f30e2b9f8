using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Space.Proxies;

namespace Inventory.Uncertainty;

/// <summary>
/// The 95% interval of each cell: the draws of every total that reaches it, times their shares of it.
/// The shares themselves are taken as exact, so these intervals leave out the uncertainty of the proxies.
/// </summary>
internal sealed class CellIntervals
{
    /// <summary>A cell's percentiles cost a pass over the draws, so the grid takes only the first of them.</summary>
    private const int MostDraws = 1024;

    private readonly ParallelOptions _parallel;
    private readonly IReadOnlyList<Pollutant> _pollutants;
    private readonly int _draws;
    private readonly DrawnTotal[] _totals;

    /// <exception cref="InputException">The draws do not fit in memory.</exception>
    public CellIntervals(EmissionField field, Sampler sampler, ParallelOptions parallel)
    {
        _parallel = parallel;
        _pollutants = field.Pollutants;
        _draws = Math.Min(MostDraws, sampler.Draws);

        var portions = field.Placements.GroupBy(p => AllocationKey.Of(p.Allocation), p => p.Portion).ToList();
        CheckMemory(portions.Count);

        var entries = sampler.Ledger.Entries.ToLookup(entry => AllocationKey.Of(entry.Central.Source));
        var rests = PortionsOfEmptyRests(entries, portions.ToDictionary(total => total.Key, total => total.ToList()));
        _totals = parallel.Map([.. portions, .. rests], total => Draw(sampler, [.. entries[total.Key]], [.. total]));
    }

    /// <summary>The names of the columns that <see cref="Of"/> gives.</summary>
    public IEnumerable<string> Headings =>
        _pollutants.SelectMany(pollutant => new[] { $"{pollutant}_p2_5", $"{pollutant}_p97_5" });

    /// <summary>For each pollutant its lower ends, then its upper ends, in the order of the tile's cells.</summary>
    public double[][] Of(Tile tile)
    {
        double[][] ends = [.. Enumerable.Range(0, 2 * _pollutants.Count).Select(_ => new double[tile.Count])];
        var rows = tile.Strips.ToArray().GroupBy(strip => strip.Row).ToList();
        _parallel.For(rows.Count, i => FillRow(rows[i].Key, rows[i], ends));
        return ends;
    }

    /// <summary>
    /// A total that its points take all of leaves a rest with no mass, and so with no map. That rest still has the
    /// total's error, which goes to the points in proportion to their activity.
    /// </summary>
    private static IEnumerable<IGrouping<AllocationKey, Portion>> PortionsOfEmptyRests(
        ILookup<AllocationKey, UncertainEntry> entries,
        Dictionary<AllocationKey, List<Portion>> placed
    ) =>
        from rest in entries
        where !placed.ContainsKey(rest.Key) && HasPointsTakenOut(rest)
        from portion in PortionsOfPoints(rest, placed)
        group portion by rest.Key;

    private static IEnumerable<Portion> PortionsOfPoints(
        IGrouping<AllocationKey, UncertainEntry> rest,
        Dictionary<AllocationKey, List<Portion>> placed
    )
    {
        AllocationKey KeyOf(Part<Activity> point) => rest.Key with { Position = point.Row.Position };

        var points = rest.Select(entry => entry.Central.Source.Activity)
            .Distinct()
            .SelectMany(activity => activity.Parts)
            .Where(part => part.Amount < 0 && placed.ContainsKey(KeyOf(part)))
            .ToList();
        double sum = points.Sum(point => point.Amount);
        return from point in points
            from portion in placed[KeyOf(point)]
            select portion with
            {
                Share = portion.Share * point.Amount / sum,
            };
    }

    private static bool HasPointsTakenOut(IEnumerable<UncertainEntry> entries) =>
        entries.Any(entry => entry.CentralAmount < 0);

    private void CheckMemory(int totals)
    {
        if ((long)totals * _pollutants.Count * MostDraws <= Sampler.MostValues)
            return;

        throw new InputException(
            new Origin(OptionNames.Grid),
            $"The draws of {totals:N0} totals and {_pollutants.Count} pollutants do not fit in memory. "
                + $"Choose fewer, as in {OptionNames.With("pollutants", "EC")}."
        );
    }

    private DrawnTotal Draw(Sampler sampler, List<UncertainEntry> entries, List<Portion> portions)
    {
        double[][] kg = [.. Enumerable.Range(0, _pollutants.Count).Select(p => sampler.FirstDraws(entries, p, _draws))];
        return new DrawnTotal(portions, kg, Array.ConvertAll(kg, draws => Percentiles.Of(draws)))
        {
            IsRest = HasPointsTakenOut(entries),
        };
    }

    private void FillRow(int row, IEnumerable<TileStrip> strips, double[][] ends)
    {
        var sharesByColumn = SharesIn(row);
        double[] buffer = new double[_draws];
        foreach (var strip in strips)
        {
            for (int i = 0; i < strip.Length; i++)
            {
                var shares = sharesByColumn.GetValueOrDefault(strip.Column + i) ?? [];

                // Points may exceed their total in a draw, but no cell emits less than nothing.
                double least = shares.Exists(share => share.Total.IsRest) ? 0 : double.NegativeInfinity;
                for (int p = 0; p < _pollutants.Count; p++)
                {
                    var (low, high) = PercentilesOf(shares, p, buffer);
                    ends[2 * p][strip.Index + i] = Math.Max(low, least);
                    ends[(2 * p) + 1][strip.Index + i] = high;
                }
            }
        }
    }

    /// <summary>By column, the totals that reach a cell of this row, each once.</summary>
    private Dictionary<int, List<CellShare>> SharesIn(int row)
    {
        var byColumn = new Dictionary<int, List<CellShare>>();
        foreach (var total in _totals)
        {
            foreach (var portion in total.Portions)
            {
                foreach (var strip in portion.Footprint.Between(row, row + 1))
                {
                    for (int i = 0; i < strip.Length; i++)
                        Add(strip.Column + i, total, portion.Share * portion.Footprint.WeightAt(strip, i));
                }
            }
        }
        return byColumn;

        void Add(int column, DrawnTotal total, double share)
        {
            if (!byColumn.TryGetValue(column, out var shares))
                byColumn[column] = [new CellShare(total, share)];
            else if (ReferenceEquals(shares[^1].Total, total))
                shares[^1] = new CellShare(total, shares[^1].Share + share);
            else
                shares.Add(new CellShare(total, share));
        }
    }

    private static Percentiles PercentilesOf(List<CellShare> shares, int pollutant, double[] buffer)
    {
        if (shares is [var only])
        {
            var (low, high) = only.Total.Percentiles[pollutant];
            return new Percentiles(only.Share * low, only.Share * high);
        }

        Array.Clear(buffer);
        foreach (var (total, share) in shares)
            Kernel.MultiplyAdd(total.Kg[pollutant], share, buffer);
        return Percentiles.Of(buffer);
    }

    /// <summary>What the sources of one allocation have in common.</summary>
    private sealed record AllocationKey(Name Sector, Name Region, LonLat? Position, GivenEmission? Given)
    {
        public static AllocationKey Of(Allocation allocation) =>
            new(allocation.Sector, allocation.Region, allocation.Position, allocation.Given);

        public static AllocationKey Of(Source source) =>
            new(source.Key.Sector, source.Key.Region, source.Activity.Position, source.Activity.Given);
    }

    /// <summary>An allocation: where it goes, and for each pollutant its draws and their percentiles.</summary>
    private sealed record DrawnTotal(List<Portion> Portions, double[][] Kg, Percentiles[] Percentiles)
    {
        /// <summary>Whether included points were taken out of it.</summary>
        public bool IsRest { get; init; }
    }

    /// <summary>The share of a total that one cell gets, by all its proxies.</summary>
    private readonly record struct CellShare(DrawnTotal Total, double Share);
}
