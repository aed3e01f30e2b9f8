using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// Draws the ledger a region at a time, so that memory holds the draws of one region and of the nation, however many regions there are.
/// Threads take different draws, and each draw is summed in one order.
/// </summary>
internal sealed class MonteCarlo(UncertainLedger model, int draws, ParallelOptions parallel)
{
    /// <summary>Values that may be held at once: 2 GiB for the sums, and a quarter of that for the shared inputs.</summary>
    private const long MostValues = 1L << 28;

    private readonly int _padded = (draws + Block.Length - 1) / Block.Length * Block.Length,
        _pollutants = model.Ledger.Pollutants.Count;
    private readonly ConcurrentBag<Block> _blocks = [];

    public List<Interval> Intervals(Action<double> progress)
    {
        var ledger = model.Ledger;
        List<Name> sectors = [Name.None, .. ledger.Sectors];
        if (2L * sectors.Count * _pollutants * _padded > MostValues)
            throw new InputException(
                new Origin(OptionNames.Draws),
                $"So many draws of {sectors.Count - 1} sectors and {_pollutants} pollutants do not fit in memory. Use at most {MostValues / 2 / sectors.Count / _pollutants / 1024 * 1000:N0}, or fewer pollutants."
            );
        parallel.Map([.. model.Shared.Take((int)(MostValues / 4 / _padded))], leaf =>
            leaf.Kept = Draw(_padded, (block, values) => leaf.Evaluate(block, values))
        );

        double[][] Sums() => [.. Enumerable.Range(0, sectors.Count * _pollutants).Select(_ => new double[_padded])];
        var (nation, own) = (Sums(), Sums());
        var intervals = new List<Interval>();
        var central = ledger
            .SumBy(s => (s.Key.Region, s.Key.Sector))
            .ToLookup(s => s.Key.Region, s => (s.Key.Sector, Kg: s.Value));
        var entries = model.Entries.ToLookup(e => e.Entry.Source.Key.Region);
        foreach (var (index, region) in central.Index())
        {
            var its = entries[region.Key]
                .Select(e => (Entry: e, Sector: sectors.IndexOf(e.Entry.Source.Key.Sector)))
                .ToList();
            parallel.For(_padded / Block.Length, b => Add(its, b * Block.Length, own, nation));
            intervals.AddRange(Summarise(region.Key, sectors, [.. region], [.. entries[region.Key]], own));
            progress((index + 1.0) / central.Count);
        }
        return [.. Summarise(Name.None, sectors, [.. central.SelectMany(r => r)], model.Entries, nation), .. intervals];
    }

    /// <summary>The first draws of one pollutant of some entries: the same draws that the totals have.</summary>
    public double[] Sample(IReadOnlyList<UncertainEntry> entries, int pollutant, int count) =>
        Draw(Math.Min(_padded, (count + Block.Length - 1) / Block.Length * Block.Length), (block, values) =>
        {
            foreach (var entry in entries)
                AddProduct(
                    entry.Entry.Kg(pollutant).Value,
                    block.ValuesOf(entry.Amount),
                    block.ValuesOf(entry.Rates[pollutant]),
                    values
                );
        })[..Math.Min(count, draws)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProduct(double kg, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> sums)
    {
        ReadOnlySpan<Vector<double>> left = MemoryMarshal.Cast<double, Vector<double>>(a),
            right = MemoryMarshal.Cast<double, Vector<double>>(b);
        var target = MemoryMarshal.Cast<double, Vector<double>>(sums);
        for (int i = 0; i < target.Length; i++)
            target[i] += left[i] * right[i] * kg;
    }

    private double[] Draw(int length, Action<Block, Span<double>> fill)
    {
        double[] values = new double[length];
        var block = _blocks.TryTake(out var idle) ? idle : new Block();
        for (int first = 0; first < length; first += Block.Length)
        {
            block.MoveTo(first);
            fill(block, values.AsSpan(first, Block.Length));
        }
        _blocks.Add(block);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(List<(UncertainEntry Entry, int Sector)> entries, int first, double[][] own, double[][] nation)
    {
        var block = _blocks.TryTake(out var idle) ? idle : new Block();
        block.MoveTo(first);
        foreach (double[] sums in own)
            Array.Clear(sums, first, Block.Length);
        foreach (var (entry, sector) in entries)
        {
            var amount = block.ValuesOf(entry.Amount);
            for (int p = 0; p < _pollutants; p++)
                AddProduct(
                    entry.Entry.Kg(p).Value,
                    amount,
                    block.ValuesOf(entry.Rates[p]),
                    own[(sector * _pollutants) + p].AsSpan(first, Block.Length)
                );
        }
        for (int i = own.Length - 1; i >= 0; i--)
        {
            var sums = own[i].AsSpan(first, Block.Length);
            Kernel.MultiplyAdd(sums, 1, nation[i].AsSpan(first));
            if (i >= _pollutants)
                Kernel.MultiplyAdd(sums, 1, own[i % _pollutants].AsSpan(first));
        }
        _blocks.Add(block);
    }

    private IEnumerable<Interval> Summarise(
        Name region,
        List<Name> sectors,
        List<(Name Sector, Figure[] Kg)> central,
        IReadOnlyList<UncertainEntry> entries,
        double[][] sums
    ) =>
        parallel
            .Map([.. Enumerable.Range(0, sums.Length)], i =>
            {
                var (sector, p) = (sectors[i / _pollutants], i % _pollutants);
                if (
                    central
                        .Where(c => sector.IsNone || c.Sector == sector)
                        .Aggregate(Figure.NotEstimated, (sum, c) => sum + c.Kg[p])
                        .Number
                    is not { } kg
                )
                    return null;
                var values = sums[i].AsSpan(0, draws);
                var (low, high) = Percentiles.Of(values);
                var (mean, sd) = Moments(values);
                return new Interval(
                    region.Text,
                    sector.Text,
                    model.Ledger.Pollutants[p].Name,
                    kg,
                    mean,
                    sd,
                    low,
                    high,
                    Propagation.Percent(entries.Within(sector), p, kg)
                );
            })
            .OfType<Interval>();

    /// <summary>Taken about the first draw, which keeps the digits and gives an exact total an sd of exactly 0. The values are overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Mean, double Sd) Moments(Span<double> values)
    {
        double first = values[0];
        Kernel.Add(-first, values);
        double offset = Kernel.Sum(values) / values.Length;
        return (
            first + offset,
            Math.Sqrt(Math.Max(0, Kernel.Dot(values, values) - (offset * offset * values.Length)) / (values.Length - 1))
        );
    }
}
