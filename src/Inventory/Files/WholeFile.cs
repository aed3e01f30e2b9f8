namespace Inventory.Files;

/// <summary>An output that stands alone. It is written beside its place and renamed, so it appears whole or not at all.</summary>
internal static class WholeFile
{
    /// <summary>Writes a file, or leaves the one that is there as it was.</summary>
    /// <param name="path">A link is followed, and a missing folder made.</param>
    /// <param name="write">Gives the content.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    /// <exception cref="InputException">The path holds an input, or cannot be an ordinary file.</exception>
    public static void Write(string path, Action<Stream> write, params IEnumerable<string> inputs)
    {
        if (
            string.IsNullOrWhiteSpace(path)
            || path.Contains('\0')
            || Path.EndsInDirectorySeparator(path)
            || Directory.Exists(path)
            || IsDevice(path)
            || IsDevice(Resolved(path))
        )
            throw new InputException(new Origin(path), "The output must be an ordinary file. Name one.");
        string target = Resolved(path),
            folder = Path.GetDirectoryName(target)!;
        if (inputs.Any(input => SameBytes(target, Resolved(input))))
            throw new InputException(
                new Origin(path),
                "This is an input, or a copy of it, and is left alone. Choose another name for the output."
            );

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
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static string Resolved(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.GetFullPath(path);

    /// <summary>A rename would put a file in the place of /dev/null.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd";

    /// <summary>Content tells where names do not: through linked folders, and on disks that ignore case.</summary>
    private static bool SameBytes(string a, string b) =>
        File.Exists(a)
        && File.Exists(b)
        && new FileInfo(a).Length == new FileInfo(b).Length
        && File.ReadAllBytes(a).AsSpan().SequenceEqual(File.ReadAllBytes(b));
}
