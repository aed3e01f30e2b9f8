using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Inventory.Space.Shapes;

namespace Inventory.Space.Caching;

/// <summary>
/// Footprints that were costly to make, filed under a hash of all that they were made from. Each file ends in the SHA-256
/// of its content, so a damaged one is a miss. New entries wait in memory until a command that writes anyway saves them.
/// </summary>
/// <param name="folder">Null for no cache.</param>
internal sealed class FootprintCache(string? folder)
{
    private const string Ending = ".footprints";

    /// <summary>Beyond this, the entries that were used longest ago go.</summary>
    private const long MostBytes = 4L << 30;

    private readonly Dictionary<string, Entry?> _used = [];
    private bool _bypassed;

    /// <param name="key">The content of the inputs, their options and the program's version: never a path.</param>
    /// <param name="shapes">What the footprints are of.</param>
    /// <param name="make">Called on a miss.</param>
    public Entry Get(string key, IEnumerable<Outline> shapes, Func<Entry> make)
    {
        if (folder is null)
        {
            _bypassed = true;
            return make();
        }
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(key));
        foreach (
            double[] part in shapes.SelectMany(shape =>
                shape.Rings.Prepend([.. shape.Rings.Select(ring => (double)ring.Length), -1])
            )
        )
            hash.AppendData(MemoryMarshal.AsBytes(part.AsSpan()));
        string path = Path.Combine(folder, Convert.ToHexStringLower(hash.GetHashAndReset()) + Ending);
        var found = Quietly(() => File.Exists(path) ? Read(path) : null);
        var entry = found ?? make();
        lock (_used)
            _used[path] = found is null ? entry : null;
        return entry;
    }

    /// <summary>A cache that cannot be written costs time and nothing else, so it is no error.</summary>
    /// <returns>Whether the next run will find all that this one made.</returns>
    public bool Save()
    {
        Flush();
        return !_bypassed && _used.Values.All(entry => entry is null);
    }

    private void Flush() =>
        Quietly(() =>
        {
            if (_used.Count == 0)
                return null;
            var files = Directory.CreateDirectory(folder!);
            foreach (var (path, entry) in _used)
            {
                if (entry is null)
                    File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
                else
                    ResultFile.Write(path, stream => Write(stream, entry));
            }
            long kept = 0;
            foreach (
                var file in files
                    .GetFiles("*" + Ending)
                    .OrderByDescending(f => f.LastWriteTimeUtc)
                    .Where(f => (kept += f.Length) > MostBytes && !_used.ContainsKey(f.FullName))
            )
                file.Delete();
            _used.Clear();
            return null;
        });

    private static Entry? Quietly(Func<Entry?> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void Write(Stream stream, Entry entry)
    {
        using var sha = SHA256.Create();
        using (var writer = new BinaryWriter(new CryptoStream(stream, sha, CryptoStreamMode.Write, leaveOpen: true)))
        {
            writer.WriteList(entry.Warnings, writer.Write);
            writer.WriteList(entry.Footprints, writer.WriteFootprint);
        }
        stream.Write(sha.Hash);
    }

    private static Entry? Read(string path)
    {
        using var stream = File.OpenRead(path);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] buffer = new byte[1 << 16];
        for (long left = stream.Length - SHA256.HashSizeInBytes; left > 0; left -= buffer.Length)
            hash.AppendData(
                buffer,
                0,
                stream.ReadAtLeast(
                    buffer.AsSpan(0, (int)Math.Min(left, buffer.Length)),
                    (int)Math.Min(left, buffer.Length)
                )
            );
        using var reader = new BinaryReader(stream);
        if (!reader.ReadBytes(SHA256.HashSizeInBytes).AsSpan().SequenceEqual(hash.GetHashAndReset()))
            return null;

        stream.Position = 0;
        string[] warnings = reader.ReadList(reader.ReadString);
        return new Entry(reader.ReadList(reader.ReadFootprint), warnings);
    }

    /// <summary>The warnings are kept too, so that a run says the same whether or not it found the entry.</summary>
    internal sealed record Entry(Footprint?[] Footprints, string[] Warnings);
}
