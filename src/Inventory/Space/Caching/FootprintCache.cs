using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Inventory.Files;
using Inventory.Space.Shapes;

namespace Inventory.Space.Caching;

/// <summary>
/// Footprints that were costly to make, filed under a hash of all that they were made from. A damaged file is a miss.
/// New footprints wait in memory until a command that writes anyway saves them.
/// </summary>
/// <param name="folder">Null for no cache.</param>
internal sealed class FootprintCache(string? folder)
{
    private const string Ending = ".footprints";

    /// <summary>Beyond this, the files that were used longest ago go.</summary>
    private const long MostBytes = 4L << 30;

    /// <summary>Each file asked for since the last save, with what to write to it: null if it was found.</summary>
    private readonly Dictionary<string, CachedFootprints?> _used = [];
    private bool _bypassed;

    /// <param name="key">The content of the inputs, their options and the program's version: never a path.</param>
    /// <param name="shapes">What the footprints are of.</param>
    /// <param name="make">Called on a miss.</param>
    public CachedFootprints Get(string key, IEnumerable<Outline> shapes, Func<CachedFootprints> make)
    {
        if (folder is null)
        {
            _bypassed = true;
            return make();
        }

        string path = Path.Combine(folder, HashOf(key, shapes) + Ending);
        var found = Find(path);
        var footprints = found ?? make();
        lock (_used)
            _used[path] = found is null ? footprints : null;
        return footprints;
    }

    /// <returns>Whether the next run will find all that this one made.</returns>
    public bool Save()
    {
        try
        {
            Flush();
        }
        catch (Exception e) when (IsFileTrouble(e))
        {
            // A cache that cannot be written costs time and nothing else, so it is no error.
        }
        return !_bypassed && _used.Values.All(unsaved => unsaved is null);
    }

    private static string HashOf(string key, IEnumerable<Outline> shapes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(key));
        foreach (var shape in shapes)
        {
            // The lengths, ended by -1, set apart shapes whose coordinates are the same but are divided otherwise.
            double[] lengths = [.. shape.Rings.Select(ring => (double)ring.Length), -1];
            hash.AppendData(MemoryMarshal.AsBytes(lengths.AsSpan()));
            foreach (double[] ring in shape.Rings)
                hash.AppendData(MemoryMarshal.AsBytes(ring.AsSpan()));
        }
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static CachedFootprints? Find(string path)
    {
        try
        {
            return File.Exists(path) ? CacheFile.Read(path) : null;
        }
        catch (Exception e) when (IsFileTrouble(e))
        {
            return null;
        }
    }

    private static bool IsFileTrouble(Exception e) => e is IOException or UnauthorizedAccessException;

    private void Flush()
    {
        if (folder is null || _used.Count == 0)
            return;

        var directory = Directory.CreateDirectory(folder);
        foreach (var (path, unsaved) in _used)
        {
            // A file's time of writing stands for its last use.
            if (unsaved is null)
                File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
            else
                WholeFile.Write(path, stream => CacheFile.Write(stream, unsaved));
        }

        DeleteOldest(directory);
        _used.Clear();
    }

    private void DeleteOldest(DirectoryInfo directory)
    {
        var newestFirst = directory.GetFiles("*" + Ending).OrderByDescending(file => file.LastWriteTimeUtc);
        long bytes = 0;
        foreach (var file in newestFirst)
        {
            bytes += file.Length;
            if (bytes > MostBytes && !_used.ContainsKey(file.FullName))
                file.Delete();
        }
    }
}
