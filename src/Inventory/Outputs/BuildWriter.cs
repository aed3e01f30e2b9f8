using System.Globalization;
using System.Security.Cryptography;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Gridding;
using Inventory.Lineage;
using Inventory.Report;
using Inventory.Store;

namespace Inventory.Outputs;

/// <summary>Writes an inventory's files, closes its balance, records it in the store, and only then publishes the files.</summary>
internal static class BuildWriter
{
    public const string RecordName = "run.json";

    public static BuildResult Of(Compilation inventory, string directory, CancellationToken cancellation)
    {
        var run = inventory.Run;
        var outputs = OutputPlan.Of(inventory);
        using var folder = new OutputFolder(directory, RecordName, cancellation);
        using var store = new StoreFile(run.StorePath);
        Claim(folder, inventory);

        // Making a new store is slow, so the store is opened beside the writers instead of after them.
        (BlobRecord, BlobRecord) map = default;
        Action[] beside =
        [
            () => store.Connect(connection => connection.State),
            () => map = RunArchive.Pack(RunMap.Of(inventory.Field, inventory.Regions)),
        ];
        var balance = run.Stage("writing", () => Write(inventory, outputs, folder, beside, cancellation));
        if (HasReport(inventory))
            folder.Write("report.html", run.Stage("reporting", () => ReportContent.Of(inventory, balance)).Write);
        string runId =
            $"{run.StartedUtc.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}-{RandomNumberGenerator.GetHexString(6, lowercase: true)}";
        var record = RunJson.Of(inventory, runId);
        folder.Seal(record);
        run.Stage("recording", () =>
            store.Save(
                new RunRecord(
                    runId,
                    inventory.Settings.Name,
                    inventory.Settings.Year,
                    inventory.Settings.Scenario,
                    (string)record["started_utc"]!,
                    Run.Version,
                    record["recipe"]!.ToJsonString(),
                    record["warnings"]!.ToJsonString()
                ),
                run.Files.All.Select(f => (f.Name, f.Sha256)),
                inventory.Records,
                map,
                balance,
                cancellation
            )
        );
        folder.Publish();
        inventory.Inputs.Cache.Save();
        return new BuildResult(runId, folder.Root, store.Path, [.. folder.Files], balance);
    }

    /// <exception cref="InputException">Some other file is in the way of an output.</exception>
    public static void Claim(OutputFolder folder, Compilation inventory)
    {
        foreach (
            string name in OutputPlan
                .Of(inventory)
                .Select(o => o.Name)
                .OfType<string>()
                .Append("balance.csv")
                .Concat(HasReport(inventory) ? ["report.html"] : [])
        )
            folder.Claim(name);
    }

    private static bool HasReport(Compilation inventory) => inventory.Settings.Output.Formats.Contains("report");

    private static List<BalanceLine> Write(
        Compilation inventory,
        List<Output> outputs,
        OutputFolder folder,
        Action[] beside,
        CancellationToken cancellation
    )
    {
        var (run, field) = (inventory.Run, inventory.Field);
        var totals = inventory.Ledger.BySector();
        int threads = run.Parallel.Threads(),
            done = 0;
        var each = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(
                1,
                threads / Math.Max(1, outputs.Count(o => o is { Layer: not null, Name: not null }))
            ),
            CancellationToken = cancellation,
        };

        var balances = new List<BalanceLine>?[outputs.Count];
        run.ParallelUntil(cancellation)
            .For(beside.Length + outputs.Count, job =>
            {
                if (job < beside.Length)
                {
                    beside[job]();
                    return;
                }
                var (name, layer, write) = outputs[job - beside.Length];
                double[] written = new double[field.Pollutants.Count];
                var tiles = layer?.Tiles(each).Summing(written) ?? [];
                if (name is null)
                    write(Stream.Null, tiles);
                else
                    folder.Write(name, stream => write(stream, tiles));
                if (layer is not null)
                    balances[job - beside.Length] = MassBalance.Close(
                        layer,
                        field.Pollutants,
                        totals[layer.Sector],
                        written
                    );
                run.Report("writing", (double)Interlocked.Increment(ref done) / outputs.Count);
            });

        List<BalanceLine> lines =
        [
            .. field.Sectors.SelectMany(sector => balances[outputs.FindIndex(o => o.Layer == sector)]!),
        ];
        folder.Write("balance.csv", stream => TotalsFiles.WriteBalance(stream, lines));
        return lines;
    }
}
