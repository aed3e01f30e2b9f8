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
        var call = inventory.NewCall(cancellation);
        var outputs = OutputPlan.Of(inventory);
        using var folder = new OutputFolder(directory, RecordName, cancellation);
        using var store = new StoreFile(inventory.Inputs.StorePath);
        Claim(folder, inventory);

        // Making a new store is slow, so the store is opened beside the writers instead of after them.
        (BlobRecord, BlobRecord) map = default;
        Action[] beside =
        [
            () => store.Connect(connection => connection.State),
            () => map = RunArchive.Pack(RunMap.Of(inventory.Field, inventory.Regions)),
        ];
        var balance = call.Stage("writing", () => Write(inventory, outputs, folder, beside, call));
        if (HasReport(inventory))
            folder.Write(
                "report.html",
                call.Stage("reporting", () => ReportContent.Of(inventory, balance, call)).Write
            );
        string runId =
            $"{inventory.StartedUtc.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture)}-{RandomNumberGenerator.GetHexString(6, lowercase: true)}";
        var record = RunJson.OfBuild(inventory, call, runId);
        folder.Seal(record);
        call.Stage("recording", () =>
            store.Save(
                new RunRecord(
                    runId,
                    inventory.Settings.Name,
                    inventory.Settings.Year,
                    inventory.Settings.Scenario,
                    (string)record["started_utc"]!,
                    Product.Version,
                    record["recipe"]!.ToJsonString(),
                    record["warnings"]!.ToJsonString()
                ),
                inventory.Inputs.Files.All.Select(f => (f.Name, f.Sha256)),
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
        Call call
    )
    {
        var field = inventory.Field;
        var totals = inventory.Ledger.BySector();
        int threads = call.Parallel.Threads(),
            done = 0;
        var each = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Max(
                1,
                threads / Math.Max(1, outputs.Count(o => o is { Layer: not null, Name: not null }))
            ),
            CancellationToken = call.Cancellation,
        };

        var balances = new List<BalanceLine>?[outputs.Count];
        call.Parallel.For(beside.Length + outputs.Count, job =>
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
            call.Report("writing", (double)Interlocked.Increment(ref done) / outputs.Count);
        });

        List<BalanceLine> lines =
        [
            .. field.Sectors.SelectMany(sector => balances[outputs.FindIndex(o => o.Layer == sector)]!),
        ];
        folder.Write("balance.csv", stream => TotalsFiles.WriteBalance(stream, lines));
        return lines;
    }
}
