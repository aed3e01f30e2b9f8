using System.Security.Cryptography;

namespace Inventory.Space.Caching;

/// <summary>One file of the cache: warnings, footprints, and then the SHA-256 of those, which shows damage.</summary>
internal static class CacheFile
{
    private const int BufferBytes = 1 << 16;

    public static void Write(Stream stream, CachedFootprints content)
    {
        using var sha = SHA256.Create();
        using (var writer = new BinaryWriter(new CryptoStream(stream, sha, CryptoStreamMode.Write, leaveOpen: true)))
        {
            writer.WriteList(content.Warnings, writer.Write);
            writer.WriteList(content.Footprints, writer.WriteFootprint);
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
        string[] warnings = reader.ReadList(reader.ReadString);
        var footprints = reader.ReadList(reader.ReadFootprint);
        return new CachedFootprints(footprints, warnings);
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
