using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Inventory.Files;

/// <summary>Sends what the system holds in memory to the disk, so that it outlasts a power cut.</summary>
internal static partial class Disk
{
    private const int ReadOnly = 0;

    public static void FlushFile(string path)
    {
        // Windows flushes only through a handle that may write.
        var access = OperatingSystem.IsWindows() ? FileAccess.Write : FileAccess.Read;
        using var file = File.OpenHandle(path, FileMode.Open, access, FileShare.ReadWrite | FileShare.Delete);
        RandomAccess.FlushToDisk(file);
    }

    /// <summary>Flushes the names in a folder. Windows and some network disks have no way to.</summary>
    public static void FlushFolder(string path)
    {
        if (OperatingSystem.IsWindows())
            return;

        int descriptor = Open(path, ReadOnly);
        if (descriptor < 0)
            return;

        using var folder = new SafeFileHandle(descriptor, ownsHandle: true);
        _ = Sync(descriptor);
    }

    // The runtime opens no folder.
    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fsync")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Sync(int descriptor);
}
