using Inventory.Files;
using Inventory.Lineage;

namespace Inventory.Store;

/// <summary>Adds a build to the history in a store.</summary>
internal static class RunArchive
{
    /// <summary>A map with more strips and weights is kept in blocks, which holds a run to a few megabytes.</summary>
    private const long MostMapValues = 1_000_000;

    private const long MostBlocks = 250_000;

    /// <summary>The map as it is kept. It takes a moment, so a build makes it beside its writers.</summary>
    public static PackedMap Pack(RunMap map)
    {
        long values = map.Footprints().Sum(footprint => (long)footprint.Weights.Length + footprint.Strips.Length);
        var kept = values > MostMapValues ? map.InBlocksOf(RunMap.BlockFor(map.Grid, MostBlocks)) : map;
        return new PackedMap(BlobRecord.Of(MapBytes.ShapesOf(kept)), BlobRecord.Of(MapBytes.PartsOf(kept)));
    }

    /// <returns>The run's number in the store.</returns>
    public static int Save(
        this StoreFile store,
        RunRecord run,
        IEnumerable<InputFile> inputs,
        LedgerRecords ledger,
        PackedMap map,
        IEnumerable<BalanceLine> balance,
        CancellationToken cancellation
    ) =>
        store.Append(connection =>
        {
            var insert = new BulkInsert(connection, cancellation);
            insert.UnlessThere([map.Shapes, map.Parts]);
            int id = insert.Run(run with { MapShapes = map.Shapes.Sha256, MapParts = map.Parts.Sha256 });

            insert.All(inputs.Select(input => new InputRecord(id, input.Name, input.Sha256)));
            insert.All(balance.Select(line => BalanceRecord.Of(id, line)));
            insert.All(ledger.Activity(id));
            insert.All(ledger.Steps(id));
            insert.All(ledger.Rates(id));
            insert.All(ledger.Sources(id));
            return id;
        });
}
