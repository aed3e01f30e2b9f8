using System.Security.Cryptography;

namespace Inventory.Space.Caching;

/// <summary>
/// One file of the cache: warnings, footprints, the share of its region that each reaches,
/// and then the SHA-256 of those, which shows damage.
/// </summary>
internal static class CacheFile
{
    private const int BufferBytes = 1 << 16;

    public static void Write(Stream stream, CachedFootprints content)
    {
        using var sha = SHA256.Create();
        using (var writer = new BinaryWriter(new CryptoStream(stream, sha, CryptoStreamMode.Write, leaveOpen: true)))
        {
            writer.WriteList(content.Warnings, warning => Write(writer, warning));
            writer.WriteList(content.Footprints, writer.WriteFootprint);
            writer.WriteArray<double>(Array.ConvertAll(content.Footprints, footprint => footprint?.Reached ?? 0));
        }
        stream.Write(sha.Hash);
    }

    /// <summary>Null if the file is damaged.</summary>
    public static CachedFootprints? Read(string path)
    {
        using var stream = File.OpenRead(path);
        using var reader = new BinaryReader(stream);
        byte[] actual = HashOfNext(stream, stream.Length - SHA256.HashSizeInBytes);
        byte[] stated = reader.ReadBytes(SHA256.HashSizeInBytes);
        if (!stated.AsSpan().SequenceEqual(actual))
            return null;

        stream.Position = 0;
        var warnings = reader.ReadList(() => new CachedWarning(reader.ReadString(), reader.ReadString()));
        var footprints = reader.ReadList(reader.ReadFootprint);
        var reaching = footprints.Zip(reader.ReadArray<double>(), (footprint, share) => footprint?.Reaching(share));
        return new CachedFootprints([.. reaching], warnings);
    }

    private static void Write(BinaryWriter writer, CachedWarning warning)
    {
        writer.Write(warning.Code);
        writer.Write(warning.Message);
    }

    private static byte[] HashOfNext(Stream stream, long bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] buffer = new byte[BufferBytes];
        for (long left = bytes; left > 0; left -= buffer.Length)
        {
            var chunk = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
            stream.ReadExactly(chunk);
            hash.AppendData(chunk);
        }
        return hash.GetHashAndReset();
    }
}
