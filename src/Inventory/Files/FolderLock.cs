namespace Inventory.Files;

/// <summary>Keeps two runs from writing one folder at once: the second waits. The system lets go of it when a process is killed.</summary>
internal sealed class FolderLock : IDisposable
{
    private const string Name = ".inventory-lock";

    private readonly FileStream _file;

    public FolderLock(string folder, CancellationToken cancellation)
    {
        string path = Path.Combine(folder, Name);
        for (int removals = 0; ; )
        {
            Directory.CreateDirectory(folder);
            try
            {
                _file = new FileStream(
                    path,
                    FileMode.OpenOrCreate,
                    FileAccess.Write,
                    FileShare.None,
                    1,
                    FileOptions.DeleteOnClose
                );
                Names = File.Exists(Path.Combine(folder, Name.ToUpperInvariant()))
                    ? StringComparer.OrdinalIgnoreCase
                    : StringComparer.Ordinal;
                return;
            }
            catch (Exception e) when (IsHeld(e) || (IsBeingRemoved(e) && ++removals <= 10))
            {
                cancellation.WaitHandle.WaitOne(100);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>How the folder's disk compares names, as learnt from the lock's own file.</summary>
    public StringComparer Names { get; }

    public void Dispose() => _file.Dispose();

    /// <summary>EWOULDBLOCK on Linux and on macOS; a sharing violation on Windows.</summary>
    private static bool IsHeld(Exception e) => e is IOException { HResult: 11 or 35 or unchecked((int)0x80070020) };

    /// <summary>The run before may be removing its empty folder, or its lock, to which Windows denies access meanwhile.</summary>
    private static bool IsBeingRemoved(Exception e) =>
        e is DirectoryNotFoundException || (e is UnauthorizedAccessException && OperatingSystem.IsWindows());
}
