using System.Security.Cryptography;

namespace Inventory.Store;

/// <summary>Bytes under their SHA-256, so that runs which have the same ones share them.</summary>
internal sealed record BlobRecord(string Sha256, byte[] Bytes)
{
    public static BlobRecord Of(byte[] bytes) => new(Convert.ToHexStringLower(SHA256.HashData(bytes)), bytes);
}
