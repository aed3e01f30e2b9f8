using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Json;

namespace Inventory.Publishing;

/// <summary>
/// Makes a command's files appear whole or not at all, and touches no file but its own.
/// Files are written to a <see cref="StagingFolder"/>. Publishing commits a <see cref="Journal"/> there, then renames
/// them into place. Whoever next opens the folder finishes a committed publication and discards any other leftovers.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const string Remedy = $"Move it, or choose another {OptionNames.Directory}.";

    private const int BufferBytes = 1 << 16;

    private readonly bool _wasThere;
    private readonly FolderLock _lock;
    private readonly StagingFolder _staging;
    private readonly Journal _journal;
    private readonly Flusher _flusher = new();
    private readonly CancellationToken _cancellation;

    /// <summary>As the run before left it.</summary>
    private readonly OutputRecord _record;

    /// <param name="path">Made if it is not there, and removed again if nothing comes of it.</param>
    /// <param name="record">The name of the command's JSON record.</param>
    /// <param name="waiting">For another run that holds the folder, and for the disk.</param>
    public OutputFolder(string path, string record, Waiting waiting)
    {
        _cancellation = waiting.Cancellation;
        Root = RootOf(path);
        _wasThere = Directory.Exists(Root);
        _staging = new StagingFolder(Root);
        _journal = new Journal(Root, _staging);

        _lock = new FolderLock(Root, waiting);
        try
        {
            EmptyStaging();
            _record = new OutputRecord(Root, record, _lock.NameComparer);
            Claim(record);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public string Root { get; }

    /// <summary>These are neither replaced nor removed, even if the record lists them.</summary>
    public ProtectedFiles Protected { get; set; } = ProtectedFiles.StoresOnly;

    /// <summary>As the run before left it; null if it is missing, withdrawn or damaged.</summary>
    public JsonObject? EarlierRecord => _record.Standing;

    /// <summary>Relative paths with forward slashes.</summary>
    public IReadOnlyCollection<string> Files => _staging.Names;

    /// <summary>The full path of a folder that is there, or could be made.</summary>
    public static string RootOf(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new InputException(
                new Origin(path),
                $"The output must be a folder, and this is not one. Choose another {OptionNames.Directory}."
            );
        }
        return Path.GetFullPath(path);
    }

    /// <summary>Any lack of room comes out as an <see cref="IOException"/>.</summary>
    public static void WriteFile(string path, string name, Action<Stream> write)
    {
        try
        {
            // FileMode.Create truncates even a new file, and ext4 then sends it to the disk as it is closed.
            File.Delete(path);
            using var stream = new FileStream(
                path,
                FileMode.CreateNew,
                FileAccess.ReadWrite,
                FileShare.Read,
                BufferBytes
            );
            write(stream);
        }
        catch (ArgumentOutOfRangeException failure) when (IsLimitOnFileSize(failure))
        {
            throw new IOException($"{name} is larger than the file system or the quota allows", failure);
        }
    }

    /// <summary>Refuses a name that an input, a store or some other program's file holds.</summary>
    public void Claim(string name)
    {
        string path = Path.Combine(Root, name);
        foreach (string place in Folders.Between(Root, path).Prepend(path))
            Protected.Refuse(place, Remedy);

        if (ObstacleTo(name) is not { } obstacle)
            return;

        throw new InputException(
            new Origin(obstacle),
            $"This is in the way of an output, and no {_record.Name} here lists it as one, so it is left alone. "
                + Remedy
        );
    }

    public void Write(string name, Action<Stream> write)
    {
        Claim(name);
        string path = _staging.Add(name);
        WriteFile(path, name, write);
        _flusher.Add(path);
    }

    /// <summary>For a command that is about to change, one by one, the files that the record vouches for.</summary>
    public void WithdrawRecord() => _record.Withdraw();

    /// <summary>
    /// Adds the list of outputs to the record and stages it. After this, all that is staged is on the disk,
    /// and publishing needs no more room there.
    /// </summary>
    public void Seal(JsonObject record)
    {
        if (OperatingSystem.IsWindows())
            CheckNoneIsOpen();

        OutputRecord.AddOutputs(record, _staging);
        Write(_record.Name, stream => JsonFile.Write(stream, record));

        var stale = _record.Unedited().Where(name => !_staging.Names.Contains(name) && !IsProtected(name));
        var recordLast = _staging.Names.OrderBy(name => name == _record.Name);
        _journal.Draft(stale, recordLast);
        _flusher.Finish(_cancellation);
    }

    /// <exception cref="IOException">The disk failed.</exception>
    public void Publish()
    {
        _journal.Commit();
        try
        {
            EmptyStaging();
            _record.ForgetWithdrawn();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(failure.Message, new PartlyPublishedException(failure));
        }
    }

    public void Dispose()
    {
        _flusher.Dispose();
        try
        {
            if (_staging.Exists && !_journal.IsCommitted)
                _staging.Delete();
        }
        finally
        {
            _lock.Dispose();
        }

        if (!_wasThere)
            Folders.RemoveIfEmpty(Root);
    }

    /// <summary>The runtime has no exception of its own for this.</summary>
    private static bool IsLimitOnFileSize(ArgumentOutOfRangeException failure) =>
        failure.Message.Contains("file system", StringComparison.Ordinal);

    private bool IsProtected(string name) => Protected.RoleOf(Path.Combine(Root, name)) is not null;

    /// <summary>A folder or another's file in the output's place, or a file where it needs a folder.</summary>
    private string? ObstacleTo(string name)
    {
        string path = Path.Combine(Root, name);
        bool isTaken = Directory.Exists(path) || (File.Exists(path) && !_record.Owns(name));
        return isTaken ? path : Folders.Between(Root, path).FirstOrDefault(File.Exists);
    }

    /// <summary>Windows cannot replace a file that is open, as in Excel: fail now, not while publishing.</summary>
    private void CheckNoneIsOpen()
    {
        foreach (string path in _record.Paths())
            File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
    }

    /// <summary>Publishes what was committed, and discards the rest.</summary>
    private void EmptyStaging()
    {
        if (!_staging.Exists)
            return;

        _journal.CarryOut();
        _staging.Delete();
    }
}
