namespace Inventory.Files;

/// <summary>
/// An output that stands alone. It is written beside its place and renamed, so it appears whole or not at all.
/// </summary>
internal static class WholeFile
{
    /// <summary>Writes a file, or leaves the one that is there as it was.</summary>
    /// <param name="path">A link is followed, and a missing folder made.</param>
    /// <param name="write">Gives the content.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    /// <exception cref="InputException">The path holds an input, or cannot be an ordinary file.</exception>
    public static void Write(string path, Action<Stream> write, params IEnumerable<string> inputs)
    {
        RequireOrdinary(path);

        string target = Resolved(path);
        if (inputs.Any(input => HaveSameBytes(target, Resolved(input))))
        {
            throw new InputException(
                new Origin(path),
                "This is an input, or a copy of it, and is left alone. Choose another name for the output."
            );
        }

        Replace(target, write);
    }

    /// <exception cref="InputException">The path cannot be an ordinary file.</exception>
    public static void RequireOrdinary(string path)
    {
        if (!CanBeOrdinaryFile(path))
            throw new InputException(new Origin(path), "The output must be an ordinary file. Name one.");
    }

    private static void Replace(string target, Action<Stream> write)
    {
        string folder = Path.GetDirectoryName(target)!;
        Directory.CreateDirectory(folder);

        string draft = Path.Combine(folder, $".inventory-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite: true);
            Disk.FlushFolder(folder);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static bool CanBeOrdinaryFile(string path)
    {
        if (!RealPath.IsPossible(path))
            return false;

        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            return false;

        return !IsDevice(path) && !IsDevice(Resolved(path));
    }

    /// <summary>The full path of the file itself, or of the one that its links end at.</summary>
    private static string Resolved(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is null)
            return Path.GetFullPath(path);

        return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>A rename would put a file in the place of /dev/null.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    /// <summary>Content tells where names do not: through linked folders, and on disks that ignore case.</summary>
    private static bool HaveSameBytes(string one, string other) =>
        File.Exists(one)
        && File.Exists(other)
        && new FileInfo(one).Length == new FileInfo(other).Length
        && File.ReadAllBytes(one).AsSpan().SequenceEqual(File.ReadAllBytes(other));
}
