using System.Security.Cryptography;
using Inventory.Diagnostics;
using Inventory.Lineage;
using Microsoft.EntityFrameworkCore;

namespace Inventory.Store;

/// <summary>The history of builds in a store.</summary>
internal static class RunArchive
{
    /// <summary>A map with more runs and weights than this is kept in blocks, which holds a run to a few megabytes.</summary>
    private const long MostMapValues = 1_000_000,
        MostBlocks = 250_000;

    /// <summary>The map as it is kept. It takes a moment, so a build makes it beside its writers.</summary>
    public static (BlobRecord Shapes, BlobRecord Parts) Pack(RunMap map)
    {
        static BlobRecord Blob(byte[] bytes) => new(Convert.ToHexStringLower(SHA256.HashData(bytes)), bytes);
        bool large =
            map.Parts.Select(p => p.Footprint).Distinct().Sum(f => (long)f.Weights.Length + f.Strips.Length)
            > MostMapValues;
        var (shapes, parts) = MapBytes.Write(large ? map.InBlocksOf(RunMap.BlockFor(map.Grid, MostBlocks)) : map);
        return (Blob(shapes), Blob(parts));
    }

    public static int Save(
        this StoreFile store,
        RunRecord run,
        IEnumerable<(string File, string Sha256)> inputs,
        LedgerRecords ledger,
        (BlobRecord Shapes, BlobRecord Parts) map,
        IEnumerable<BalanceLine> balance,
        CancellationToken cancellation
    ) =>
        store.Append(connection =>
        {
            connection.Insert([map.Shapes, map.Parts], unlessThere: true, cancellation);
            int id = (int)
                connection.Insert(
                    [run with { MapShapes = map.Shapes.Sha256, MapParts = map.Parts.Sha256 }],
                    cancellation
                );
            connection.Insert(inputs.Select(i => new InputRecord(id, i.File, i.Sha256)), cancellation);
            connection.Insert(
                balance.Select(b => new BalanceRecord(id, b.Sector, b.Pollutant, b.TotalKg, b.GriddedKg, b.OutsideKg)),
                cancellation
            );
            connection.Insert(ledger.Activity(id), cancellation);
            connection.Insert(ledger.Steps(id), cancellation);
            connection.Insert(ledger.Rates(id), cancellation);
            connection.Insert(ledger.Sources(id), cancellation);
            return id;
        });

    public static List<RunRecord> Runs(this StoreFile store) =>
        store.Use(context => context.Set<RunRecord>().OrderBy(r => r.Id).ToList());

    public static RunRecord Find(this StoreFile store, string name)
    {
        var runs = store.Runs();
        var found =
            name is "latest" or "previous" ? runs.SkipLast(name == "latest" ? 0 : 1).TakeLast(1).ToList()
            : runs.FindAll(r => r.RunId == name || $"{r.Id}" == name) is [_, ..] exact ? exact
            : runs.FindAll(r =>
                name.Length >= 4
                && (
                    r.RunId.StartsWith(name, StringComparison.Ordinal)
                    || r.RunId.EndsWith(name, StringComparison.Ordinal)
                )
            );
        return found is [var run]
            ? run
            : throw new InputException(
                new Origin(store.Path),
                found.Count == 0
                    ? $"There is no run {Wording.Quote(name)}. `inventory runs` lists those that there are."
                    : $"{Wording.Quote(name)} could be {Wording.List(found.Select(r => r.RunId), 4)}. Give more of the id."
            );
    }

    public static List<T> RecordsOf<T>(this StoreFile store, RunRecord run)
        where T : class =>
        store.Use(context => context.Set<T>().Where(record => EF.Property<int>(record, "Run") == run.Id).ToList());

    public static StoredRun Load(this StoreFile store, RunRecord run)
    {
        byte[] Blob(string hash) => store.Use(context => context.Set<BlobRecord>().Single(b => b.Sha256 == hash).Bytes);
        return new StoredRun(
            store.RecordsOf<ActivityRecord>(run),
            store.RecordsOf<StepRecord>(run),
            store.RecordsOf<RateRecord>(run),
            store.RecordsOf<SourceRecord>(run),
            MapBytes.Read(Blob(run.MapShapes), Blob(run.MapParts))
        );
    }
}
