namespace Inventory.Store;

/// <summary>Bytes under their SHA-256, so that runs which have the same ones share them.</summary>
internal sealed record BlobRecord(string Sha256, byte[] Bytes);
