using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Formats.Json;

namespace Inventory.Files;

/// <summary>
/// Makes a command's files appear whole or not at all, and touches no file but its own.
/// Files are written under .inventory-staging. Publishing first writes a journal there, then renames them into place,
/// the record last. Whoever next opens the folder finishes a journalled publication and discards any other leftovers.
/// The record (run.json for a build) lists the outputs: that is how the next run knows what it may replace or remove.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string StagingName = ".inventory-staging",
        JournalName = ".journal";

    private readonly string _record,
        _staging;
    private readonly FolderLock _lock;
    private readonly SortedSet<string> _staged = new(StringComparer.Ordinal);
    private readonly Dictionary<string, long> _previous;
    private readonly bool _wasThere;

    /// <param name="path">Made if it is not there, and removed again if nothing comes of it.</param>
    /// <param name="record">The name of the command's JSON record.</param>
    /// <param name="cancellation">Ends the wait for another run that holds the folder.</param>
    public OutputFolder(string path, string record, CancellationToken cancellation)
    {
        (Root, _record) = (RootOf(path), record);
        (_staging, _wasThere) = (Path.Combine(Root, StagingName), Directory.Exists(Root));
        _lock = new FolderLock(Root, cancellation);
        try
        {
            Settle();
            _previous = Listed(Path.Combine(Root, record));
            Claim(record);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public string Root { get; }

    /// <summary>Relative paths with forward slashes.</summary>
    public IReadOnlyCollection<string> Files => _staged;

    /// <summary>The full path of a folder that is there, or could be made.</summary>
    public static string RootOf(string path) =>
        string.IsNullOrWhiteSpace(path) || File.Exists(path)
            ? throw new InputException(
                new Origin(path),
                $"The output must be a folder, and this is not one. Choose another {OptionNames.Directory}."
            )
            : Path.GetFullPath(path);

    /// <summary>Refuses a name that some other program's file holds.</summary>
    public void Claim(string name)
    {
        string target = Path.Combine(Root, name);
        bool ours = name == _record ? _previous.Count > 0 : _previous.ContainsKey(name);
        string? obstacle =
            Directory.Exists(target) || (File.Exists(target) && !ours)
                ? target
                : Parents(target).FirstOrDefault(File.Exists);
        if (obstacle is not null)
            throw new InputException(
                new Origin(obstacle),
                $"This is in the way of an output, and no {_record} here lists it as one, so it is left alone. Move it, or choose another {OptionNames.Directory}."
            );
    }

    /// <summary>Where to write an output for now.</summary>
    private string Stage(string name)
    {
        Claim(name);
        string path = Path.Combine(_staging, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        lock (_staged)
            _staged.Add(name);
        return path;
    }

    public void Write(string name, Action<Stream> write) => WriteFile(Stage(name), name, write);

    /// <summary>Any lack of room comes out as an <see cref="IOException"/>.</summary>
    public static void WriteFile(string path, string name, Action<Stream> write)
    {
        try
        {
            // FileMode.Create truncates even a new file, and ext4 then sends it to the disk as it is closed.
            File.Delete(path);
            using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, 1 << 16);
            write(stream);
        }
        catch (ArgumentOutOfRangeException e) when (e.Message.Contains("file system", StringComparison.Ordinal))
        {
            // This is how the runtime reports a limit on file size.
            throw new IOException($"{name} is larger than the file system or the quota allows", e);
        }
    }

    /// <summary>Adds the list of outputs to the record and stages it. After this, publishing needs no more room on the disk.</summary>
    public void Seal(JsonObject record)
    {
        // Windows cannot replace a file that is open, as in Excel: fail now, and not half-way through publishing.
        foreach (
            string path in OperatingSystem.IsWindows()
                ? _previous.Keys.Select(name => Path.Combine(Root, name)).Where(File.Exists)
                : []
        )
            File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        record["outputs"] = new JsonArray([
            .. _staged.Select(name => new JsonObject
            {
                ["file"] = name,
                ["bytes"] = new FileInfo(Path.Combine(_staging, name)).Length,
            }),
        ]);
        Write(_record, stream => JsonFile.Write(stream, record));

        // A stale file whose size has changed has been edited since, and is the user's now.
        var stale = _previous.Where(p =>
            !_staged.Contains(p.Key)
            && new FileInfo(Path.Combine(Root, p.Key)) is { Exists: true } file
            && file.Length == p.Value
        );
        var journal = new JsonObject
        {
            ["remove"] = new JsonArray([.. stale.Select(p => (JsonNode)p.Key)]),
            ["move"] = new JsonArray([.. _staged.OrderBy(name => name == _record).Select(name => (JsonNode)name)]),
        };
        using var stream = File.Create(Path.Combine(_staging, JournalName + ".new"));
        JsonFile.Write(stream, journal);
    }

    public void Publish()
    {
        File.Move(Path.Combine(_staging, JournalName + ".new"), Path.Combine(_staging, JournalName));
        Settle();
    }

    public void Dispose()
    {
        try
        {
            if (Directory.Exists(_staging) && !File.Exists(Path.Combine(_staging, JournalName)))
                Directory.Delete(_staging, recursive: true);
        }
        finally
        {
            _lock.Dispose();
        }
        if (!_wasThere)
            RemoveIfEmpty(Root);
    }

    private static void RemoveIfEmpty(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: false);
        }
        catch (IOException)
        {
            // It holds something, so it stays.
        }
    }

    /// <summary>Each step can be repeated, so a kill in the middle loses nothing.</summary>
    private void Settle()
    {
        if (!Directory.Exists(_staging))
            return;
        if (JsonFile.TryRead(Path.Combine(_staging, JournalName)) is { } journal)
        {
            string[] Names(string list) =>
                [.. (journal[list] as JsonArray ?? []).Select(n => n?.ToString() ?? "").Where(IsInside)];
            string[] waiting = [.. Names("move").Where(name => File.Exists(Path.Combine(_staging, name)))];

            // Removals come before the first move. After it, on a disk that ignores case, a stale name may be a new file's.
            string[] stale = waiting.Length == Names("move").Length ? Names("remove") : [];
            foreach (
                string name in waiting.Length == 0
                    ? []
                    : stale.Prepend(waiting[^1]).Where(name => File.Exists(Path.Combine(Root, name)))
            )
            {
                File.Delete(Path.Combine(Root, name));
                foreach (string folder in Parents(Path.Combine(Root, name)))
                    RemoveIfEmpty(folder);
            }
            foreach (string name in waiting)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Root, name))!);
                File.Move(Path.Combine(_staging, name), Path.Combine(Root, name), overwrite: true);
            }
        }
        Directory.Delete(_staging, recursive: true);
    }

    private Dictionary<string, long> Listed(string recordPath)
    {
        var listed = new Dictionary<string, long>(_lock.Names);
        foreach (var output in (JsonFile.TryRead(recordPath)?["outputs"] as JsonArray ?? []).OfType<JsonObject>())
        {
            if (
                output["file"]?.ToString() is { } name
                && IsInside(name)
                && output["bytes"]?.GetValueKind() == JsonValueKind.Number
            )
                listed[name] = (long)output["bytes"]!.GetValue<double>();
        }
        return listed;
    }

    /// <summary>A record that was edited must not lead out of the folder.</summary>
    private static bool IsInside(string name) =>
        name.Length > 0
        && !name.Contains('\0')
        && !Path.IsPathRooted(name)
        && !name.Split('/', '\\').Any(part => part is ".." or "." or "");

    private IEnumerable<string> Parents(string path)
    {
        for (
            string? folder = Path.GetDirectoryName(path);
            folder is not null && folder.Length > Root.TrimEnd('/', '\\').Length;
            folder = Path.GetDirectoryName(folder)
        )
            yield return folder;
    }
}
