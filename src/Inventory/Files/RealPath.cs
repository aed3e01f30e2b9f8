namespace Inventory.Files;

/// <summary>Tells whether two paths lead to one place, whether or not a file is there yet.</summary>
internal static class RealPath
{
    /// <summary>As on Linux. More means a loop.</summary>
    private const int MostLinks = 40;

    /// <summary>The usual disks of Windows and macOS ignore case.</summary>
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The full path, with every link on the way followed.</summary>
    public static string Of(string path) => Followed(Path.GetFullPath(path), MostLinks);

    public static bool AreSame(string one, string other) => Comparer.Equals(Of(one), Of(other));

    public static bool IsPossible(string path) => !string.IsNullOrWhiteSpace(path) && !path.Contains('\0');

    private static string Followed(string path, int linksLeft)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        string folder = Followed(parent, linksLeft);
        string here = Path.Combine(folder, Path.GetFileName(path));
        if (linksLeft == 0 || !Path.Exists(here) || new FileInfo(here).LinkTarget is not { } target)
            return here;

        return Followed(Path.GetFullPath(target, folder), linksLeft - 1);
    }
}
