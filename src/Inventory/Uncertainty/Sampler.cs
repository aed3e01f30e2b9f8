using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Diagnostics;

namespace Inventory.Uncertainty;

/// <summary>Draws the emissions of a ledger's entries, a batch at a time. Any number of threads may use it.</summary>
internal sealed class Sampler(UncertainLedger ledger, int draws)
{
    /// <summary>The draws of sums that may be held at once: 2 GiB.</summary>
    public const long MostValues = 1L << 28;

    private const long MostKeptValues = MostValues / 4;
    private const int MostDraws = 100_000_000;

    private readonly ConcurrentBag<DrawBatch> _idle = [];

    public UncertainLedger Ledger => ledger;

    public int Draws => draws;

    /// <summary>The draws that are worked out: whole batches.</summary>
    public int PaddedDraws => DrawBatch.RoundUp(draws);

    /// <exception cref="InputException">They are too few or too many.</exception>
    public static void CheckDraws(int draws)
    {
        if (draws is < 2 or > MostDraws)
        {
            throw new InputException(
                new Origin(OptionNames.Draws),
                $"The number of draws must be from 2 to {MostDraws:N0}; 10,000 is usually enough."
            );
        }
    }

    /// <summary>sums += amounts × rates × kg, for each draw of a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddEmission(
        double kg,
        ReadOnlySpan<double> amounts,
        ReadOnlySpan<double> rates,
        Span<double> sums
    )
    {
        var amount = MemoryMarshal.Cast<double, Vector<double>>(amounts);
        var rate = MemoryMarshal.Cast<double, Vector<double>>(rates);
        var sum = MemoryMarshal.Cast<double, Vector<double>>(sums);
        for (int i = 0; i < sum.Length; i++)
            sum[i] += amount[i] * rate[i] * kg;
    }

    /// <summary>Draws the inputs that regions have in common once for all, as far as the memory allows.</summary>
    public void KeepSharedInputs(ParallelOptions parallel)
    {
        int count = (int)Math.Min(ledger.Shared.Count, MostKeptValues / PaddedDraws);
        parallel.For(count, i =>
        {
            var input = ledger.Shared[i];
            input.KeptDraws = Draw(PaddedDraws, input.Evaluate);
        });
    }

    /// <summary>The first draws of one pollutant of some entries: the same draws that the totals have.</summary>
    public double[] FirstDraws(IReadOnlyList<UncertainEntry> entries, int pollutant, int most)
    {
        int count = Math.Min(most, draws);
        double[] kg = Draw(DrawBatch.RoundUp(count), (batch, sums) =>
        {
            foreach (var entry in entries)
            {
                var amounts = batch.ValuesOf(entry.Amount);
                var rates = batch.ValuesOf(entry.Rates[pollutant]);
                AddEmission(entry.CentralKg(pollutant), amounts, rates, sums);
            }
        });
        return kg[..count];
    }

    /// <summary>Works on every batch. Threads take different batches, so each draw is summed in one order.</summary>
    public void ForEachBatch(ParallelOptions parallel, Action<DrawBatch> work) =>
        parallel.For(PaddedDraws / DrawBatch.Length, i =>
        {
            var batch = TakeBatch();
            batch.MoveTo(i * DrawBatch.Length);
            work(batch);
            _idle.Add(batch);
        });

    private double[] Draw(int paddedDraws, Action<DrawBatch, Span<double>> fill)
    {
        double[] values = new double[paddedDraws];
        var batch = TakeBatch();
        for (int first = 0; first < paddedDraws; first += DrawBatch.Length)
        {
            batch.MoveTo(first);
            fill(batch, batch.PartOf(values));
        }
        _idle.Add(batch);
        return values;
    }

    private DrawBatch TakeBatch() => _idle.TryTake(out var batch) ? batch : new DrawBatch();
}
