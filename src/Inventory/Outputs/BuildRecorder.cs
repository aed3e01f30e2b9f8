using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Store;

namespace Inventory.Outputs;

/// <summary>Names a build, and adds it to the history in the store.</summary>
internal sealed class BuildRecorder(Compilation inventory, Call call) : IDisposable
{
    private const int RandomDigits = 6;

    private readonly StoreFile _store = new(inventory.Inputs.StorePath) { Waiting = Waiting.Of(call) };
    private readonly Lazy<PackedMap> _map = new(() => RunArchive.Pack(RunMap.Of(inventory.Field, inventory.Regions)));

    public string RunId { get; } = NewRunId(inventory.StartedUtc);

    public string StorePath => _store.Path;

    /// <summary>
    /// What must be done before <see cref="Save"/>. Making a new store is slow, and so is packing the map,
    /// so they are done beside the writers instead of after them.
    /// </summary>
    public Action[] Preparations => [OpenStore, PackMap];

    /// <param name="record">The content of run.json.</param>
    /// <param name="balance">As written.</param>
    /// <param name="cancellation">Leaves the store as it was.</param>
    /// <returns>The run's number in the store.</returns>
    public int Save(JsonObject record, List<BalanceLine> balance, CancellationToken cancellation)
    {
        var settings = inventory.Settings;
        var run = new RunRecord(
            RunId,
            settings.Name,
            settings.Year,
            settings.Scenario,
            (string)record["started_utc"]!,
            Product.Version,
            record["recipe"]!.ToJsonString(),
            record["warnings"]!.ToJsonString()
        );
        return _store.Save(run, inventory.Inputs.Files.All, inventory.Records, _map.Value, balance, cancellation);
    }

    public void Dispose() => _store.Dispose();

    private static string NewRunId(DateTime startedUtc)
    {
        string time = startedUtc.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        return $"{time}-{RandomNumberGenerator.GetHexString(RandomDigits, lowercase: true)}";
    }

    private void OpenStore() => _store.Connect(connection => connection.State);

    private void PackMap() => _ = _map.Value;
}
