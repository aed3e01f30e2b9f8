using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Space;

namespace Inventory.Uncertainty;

/// <summary>
/// The 95% interval of each cell: the draws of every total that reaches it, times their shares of it.
/// The shares themselves are taken as exact, so these intervals leave out the uncertainty of the proxies.
/// </summary>
internal sealed class CellIntervals
{
    /// <summary>A cell's percentiles cost a pass over the draws, so the grid takes only the first of them.</summary>
    public const int MostDraws = 1024;

    private const long MostValues = 1L << 28;

    private readonly List<(
        Footprint Footprint,
        double Share,
        double[][] Draws,
        (double Low, double High)[] Interval
    )> _parts;
    private readonly ParallelOptions _parallel;
    private readonly int _pollutants;

    public CellIntervals(EmissionField field, UncertainLedger model, MonteCarlo sampler, ParallelOptions parallel)
    {
        (_parallel, _pollutants) = (parallel, field.Pollutants.Count);
        var places = field
            .Placements.GroupBy(p =>
                (p.Allocation.Sector, p.Allocation.Region, p.Allocation.Position, p.Allocation.Given)
            )
            .ToList();
        if ((long)places.Count * _pollutants * MostDraws > MostValues)
            throw new InputException(
                new Origin(OptionNames.Grid),
                $"The draws of {places.Count:N0} totals and {_pollutants} pollutants do not fit in memory. Choose fewer, as in {OptionNames.With("pollutants", "EC")}."
            );
        var entries = model.Entries.ToLookup(e =>
            (
                e.Entry.Source.Key.Sector,
                e.Entry.Source.Key.Region,
                e.Entry.Source.Activity.Position,
                e.Entry.Source.Activity.Given
            )
        );
        _parts =
        [
            .. parallel
                .Map(places, place =>
                {
                    double[][] draws =
                    [
                        .. Enumerable
                            .Range(0, _pollutants)
                            .Select(p => sampler.Sample([.. entries[place.Key]], p, MostDraws)),
                    ];
                    var interval = Array.ConvertAll(draws, d => Percentiles.Of(d));
                    return place.Select(p => (p.Portion.Footprint, p.Portion.Share, draws, interval)).ToList();
                })
                .SelectMany(parts => parts),
        ];
    }

    /// <summary>For each pollutant its lower ends, then its upper ends, in the order of the tile's cells.</summary>
    public double[][] Of(Tile tile)
    {
        double[][] ends = [.. Enumerable.Range(0, 2 * _pollutants).Select(_ => new double[tile.Count])];
        var rows = tile.Stretches.ToArray().GroupBy(s => s.Row).ToList();
        _parallel.For(rows.Count, r =>
        {
            var reaching = _parts
                .SelectMany(part =>
                    part.Footprint.Between(rows[r].Key, rows[r].Key + 1)
                        .ToArray()
                        .SelectMany(run =>
                            Enumerable
                                .Range(0, run.Length)
                                .Select(i =>
                                    (
                                        Column: run.Column + i,
                                        part.Draws,
                                        part.Interval,
                                        Share: part.Share * part.Footprint.WeightAt(run, i)
                                    )
                                )
                        )
                )
                .ToLookup(c => c.Column);
            double[] mixed = new double[_parts[0].Draws[0].Length];
            foreach (
                var (column, index) in rows[r]
                    .SelectMany(s => Enumerable.Range(0, s.Length).Select(i => (s.Column + i, s.Index + i)))
            )
            {
                var totals = reaching[column]
                    .GroupBy(c => c.Draws)
                    .Select(g => g.First() with { Share = g.Sum(c => c.Share) })
                    .ToList();
                for (int p = 0; p < _pollutants; p++)
                {
                    if (totals is [var only])
                    {
                        (ends[2 * p][index], ends[(2 * p) + 1][index]) = (
                            only.Share * only.Interval[p].Low,
                            only.Share * only.Interval[p].High
                        );
                        continue;
                    }
                    Array.Clear(mixed);
                    foreach (var total in totals)
                        Kernel.MultiplyAdd(total.Draws[p], total.Share, mixed);
                    (ends[2 * p][index], ends[(2 * p) + 1][index]) = Percentiles.Of(mixed);
                }
            }
        });
        return ends;
    }
}
