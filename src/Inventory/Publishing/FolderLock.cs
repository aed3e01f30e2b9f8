namespace Inventory.Publishing;

/// <summary>
/// Keeps two runs from writing one folder at once: the second waits.
/// The system lets go of it when a process is killed.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string FileName = ".inventory-lock";
    private const int WaitMilliseconds = 100;
    private const int MostWaitsForRemoval = 10;

    // How each system says that another process holds a file.
    private const int LinuxWouldBlock = 11;
    private const int MacWouldBlock = 35;
    private const int WindowsSharingViolation = unchecked((int)0x80070020);

    private readonly FileStream _file;

    public FolderLock(string folder, CancellationToken cancellation)
    {
        _file = Acquire(folder, cancellation);

        bool ignoresCase = File.Exists(Path.Combine(folder, FileName.ToUpperInvariant()));
        NameComparer = ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
    }

    /// <summary>How the folder's disk compares names, as learnt from the lock's own file.</summary>
    public StringComparer NameComparer { get; }

    public void Dispose() => _file.Dispose();

    private static FileStream Acquire(string folder, CancellationToken cancellation)
    {
        string path = Path.Combine(folder, FileName);
        int waitsForRemoval = 0;
        while (true)
        {
            Directory.CreateDirectory(folder);
            try
            {
                return OpenAlone(path);
            }
            catch (IOException failure) when (IsHeld(failure))
            {
                Wait(cancellation);
            }
            catch (Exception failure) when (IsBeingRemoved(failure) && waitsForRemoval < MostWaitsForRemoval)
            {
                waitsForRemoval++;
                Wait(cancellation);
            }
        }
    }

    private static FileStream OpenAlone(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 1, FileOptions.DeleteOnClose);

    private static void Wait(CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne(WaitMilliseconds);
        cancellation.ThrowIfCancellationRequested();
    }

    private static bool IsHeld(IOException failure) =>
        failure.HResult is LinuxWouldBlock or MacWouldBlock or WindowsSharingViolation;

    /// <summary>
    /// The run before may be removing its empty folder, or its lock, to which Windows denies access meanwhile.
    /// </summary>
    private static bool IsBeingRemoved(Exception failure) =>
        failure is DirectoryNotFoundException
        || (failure is UnauthorizedAccessException && OperatingSystem.IsWindows());
}
