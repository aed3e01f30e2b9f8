using System.Diagnostics;
using Inventory.Diagnostics;

namespace Inventory.Publishing;

/// <summary>
/// Keeps two runs from writing one folder at once: the second waits.
/// The system lets go of it when a process is killed.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private const string FileName = ".inventory-lock";
    private const int MostWaitsForRemoval = 10;

    // How each system says that another process holds a file.
    private const int LinuxWouldBlock = 11;
    private const int MacWouldBlock = 35;
    private const int WindowsSharingViolation = unchecked((int)0x80070020);

    private readonly FileStream _file;

    public FolderLock(string folder, Waiting waiting)
    {
        _file = Acquire(folder, waiting);

        bool ignoresCase = File.Exists(Path.Combine(folder, FileName.ToUpperInvariant()));
        NameComparer = ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
    }

    /// <summary>How the folder's disk compares names, as learnt from the lock's own file.</summary>
    public StringComparer NameComparer { get; }

    /// <exception cref="IOException">The folder's lock is held.</exception>
    public static void RequireFree(string folder) => OpenAlone(Path.Combine(folder, FileName)).Dispose();

    /// <summary>The file is deleted as it is closed.</summary>
    /// <exception cref="IOException">Another stream has the file open.</exception>
    public static FileStream OpenAlone(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 1, FileOptions.DeleteOnClose);

    public void Dispose() => _file.Dispose();

    private static FileStream Acquire(string folder, Waiting waiting)
    {
        string path = Path.Combine(folder, FileName);
        long start = Stopwatch.GetTimestamp();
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
                waiting.Pause(Waiting.ForFolder, Stopwatch.GetElapsedTime(start));
            }
            catch (Exception failure) when (IsBeingRemoved(failure) && waitsForRemoval < MostWaitsForRemoval)
            {
                waitsForRemoval++;
                waiting.Pause(Waiting.ForFolder, Stopwatch.GetElapsedTime(start));
            }
        }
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
