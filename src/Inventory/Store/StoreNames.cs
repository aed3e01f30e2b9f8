using System.Text.Json;
using Inventory.Lineage;

namespace Inventory.Store;

/// <summary>What the records and their properties are called in SQL.</summary>
internal static class StoreNames
{
    /// <summary>The property by which a record names the run that it belongs to.</summary>
    public const string RunProperty = "Run";

    public static Dictionary<Type, string> Tables { get; } =
        new()
        {
            [typeof(RunRecord)] = "runs",
            [typeof(InputRecord)] = "inputs",
            [typeof(BalanceRecord)] = "balance",
            [typeof(ActivityRecord)] = "activity",
            [typeof(StepRecord)] = "steps",
            [typeof(RateRecord)] = "rates",
            [typeof(SourceRecord)] = "sources",
            [typeof(BlobRecord)] = "blobs",
            [typeof(ImportedSet)] = "factor_sets",
        };

    public static string Column(string property) =>
        property == nameof(RateRecord.Fingerprint) ? "essence" : JsonNamingPolicy.SnakeCaseLower.ConvertName(property);
}
