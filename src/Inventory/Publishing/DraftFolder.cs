using System.Diagnostics;
using Inventory.Diagnostics;

namespace Inventory.Publishing;

/// <summary>
/// A hidden folder for the drafts of one writer, among several that fill an output folder at once.
/// It is named for its machine and process, and locked while in use. Make and sweep these under the output folder's
/// lock, so that none is seen before it is locked.
/// </summary>
internal sealed class DraftFolder : IDisposable
{
    private const string Prefix = ".inventory-drafts+";

    /// <summary>Release 0.1.0 kept its drafts beside the files.</summary>
    private const string LooseDrafts = ".*.inventory-draft";

    /// <summary>Some cluster disks have no locks between nodes, so a free lock alone proves no death.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromHours(1);

    private readonly string _path;
    private readonly FolderLock _lock;

    public DraftFolder(string root, Waiting waiting)
    {
        _path = Path.Combine(root, $"{OfThisMachine}{Environment.ProcessId}+{Path.GetRandomFileName()}");
        _lock = new FolderLock(_path, waiting);
    }

    private static string OfThisMachine => $"{Prefix}{FileNames.Escape(Environment.MachineName)}+";

    /// <summary>Removes the drafts of writers that have died.</summary>
    public static void Sweep(string root)
    {
        foreach (var folder in new DirectoryInfo(root).GetDirectories(Prefix + "*"))
            UnlessInUse(() => RemoveIfAbandoned(folder));

        foreach (string draft in Directory.GetFiles(root, LooseDrafts))
            UnlessInUse(() => FolderLock.OpenAlone(draft).Dispose());
    }

    public string PathOf(string name) => Path.Combine(_path, name);

    public void Dispose()
    {
        _lock.Dispose();
        UnlessInUse(() => Directory.Delete(_path, recursive: true));
    }

    private static void RemoveIfAbandoned(DirectoryInfo folder)
    {
        if (!HasEnded(folder.Name) && !IsSilent(folder))
            return;

        FolderLock.RequireFree(folder.FullName);
        folder.Delete(recursive: true);
    }

    /// <summary>A folder with this process's own number is judged by its lock.</summary>
    private static bool HasEnded(string name)
    {
        if (!name.StartsWith(OfThisMachine, StringComparison.Ordinal))
            return false;

        string number = name[OfThisMachine.Length..].Split('+')[0];
        return int.TryParse(number, out int id) && (id == Environment.ProcessId || !IsRunning(id));
    }

    private static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static bool IsSilent(DirectoryInfo folder)
    {
        var lastWrite = folder.GetFileSystemInfos().Append(folder).Max(entry => entry.LastWriteTimeUtc);
        return DateTime.UtcNow - lastWrite > LongestSilence;
    }

    private static void UnlessInUse(Action remove)
    {
        try
        {
            remove();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Its writer holds it, has just removed it, or is another user.
        }
    }
}
