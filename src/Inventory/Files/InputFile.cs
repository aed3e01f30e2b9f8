using System.Security.Cryptography;

namespace Inventory.Files;

/// <summary>An input under the name that the recipe gives it, and the SHA-256 of the bytes that were read.</summary>
internal sealed record InputFile(string Name, string Sha256, long Bytes)
{
    public static InputFile Of(string name, ReadOnlySpan<byte> bytes) =>
        new(name, Convert.ToHexStringLower(SHA256.HashData(bytes)), bytes.Length);

    /// <summary>Reads a stream to its end without holding it in memory.</summary>
    public static InputFile Of(string name, Stream stream)
    {
        string sha256 = Convert.ToHexStringLower(SHA256.HashData(stream));
        return new InputFile(name, sha256, stream.Position);
    }
}
