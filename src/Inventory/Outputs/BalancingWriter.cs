using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Publishing;
using Inventory.Quantities;

namespace Inventory.Outputs;

/// <summary>
/// Writes the planned outputs side by side, and holds the kilograms that go into each grid against the ledger's.
/// </summary>
internal sealed class BalancingWriter(Compilation inventory, OutputFolder folder, Call call)
{
    public const string BalanceName = "balance.csv";

    private readonly List<Output> _outputs = OutputPlan.Of(inventory);
    private readonly Dictionary<Name, Figure[]> _ledgerKg = inventory.Ledger.BySector();
    private int _finished;

    /// <summary>Gives the balance of each sector, which it also writes.</summary>
    /// <param name="beside">Other work for the same threads. It is begun first.</param>
    /// <exception cref="BalanceException">The balance of some output does not close.</exception>
    public List<BalanceLine> WriteAll(Action[] beside)
    {
        var balances = new List<BalanceLine>[_outputs.Count];
        var tileThreads = ThreadsOfEachGrid();
        call.Parallel.For(beside.Length + _outputs.Count, job =>
        {
            if (job < beside.Length)
            {
                beside[job]();
                return;
            }

            int index = job - beside.Length;
            balances[index] = WriteAndBalance(_outputs[index], tileThreads);
            call.Report("writing", (double)Interlocked.Increment(ref _finished) / _outputs.Count);
        });

        List<BalanceLine> lines = [.. inventory.Field.Sectors.SelectMany(sector => balances[FirstOutputOf(sector)])];
        folder.Write(BalanceName, stream => TotalsFiles.WriteBalance(stream, lines));
        return lines;
    }

    private int FirstOutputOf(Layer layer) => _outputs.FindIndex(output => output.Layer == layer);

    /// <summary>The grid files share the threads, with which they work out their tiles ahead.</summary>
    private ParallelOptions ThreadsOfEachGrid()
    {
        int gridFiles = Math.Max(1, _outputs.Count(output => output.IsGridFile));
        return new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(1, call.Parallel.Threads() / gridFiles),
            CancellationToken = call.Cancellation,
        };
    }

    private List<BalanceLine> WriteAndBalance(Output output, ParallelOptions tileThreads)
    {
        if (output.Layer is not { } layer)
        {
            Write(output, tiles: []);
            return [];
        }

        var pollutants = inventory.Field.Pollutants;
        double[] writtenKg = new double[pollutants.Count];
        Write(output, layer.Tiles(tileThreads).Summing(writtenKg));
        return MassBalance.Close(layer, pollutants, _ledgerKg[layer.Sector], writtenKg);
    }

    private void Write(Output output, IEnumerable<Tile> tiles)
    {
        if (output.Name is null)
            output.Write(Stream.Null, tiles);
        else
            folder.Write(output.Name, stream => output.Write(stream, tiles));
    }
}
