namespace Inventory.Store;

/// <summary>A run's map as the store keeps it. Runs on one grid with the same proxies share its shapes.</summary>
internal sealed record PackedMap(BlobRecord Shapes, BlobRecord Parts);
