using Inventory.Files;

namespace Inventory.Publishing;

/// <summary>What staging and publishing need of paths below a folder.</summary>
internal static class Folders
{
    /// <summary>A name in a record or a journal that was edited must not lead out of the folder.</summary>
    public static bool StaysInside(string name)
    {
        if (name.Length == 0 || name.Contains('\0') || Path.IsPathRooted(name))
            return false;

        return !name.Split('/', '\\').Any(part => part is ".." or "." or "");
    }

    /// <summary>The folders below the root that lead to a path, the innermost first.</summary>
    public static IEnumerable<string> Between(string root, string path)
    {
        int rootLength = root.TrimEnd('/', '\\').Length;
        string? folder = Path.GetDirectoryName(path);
        while (folder is not null && folder.Length > rootLength)
        {
            yield return folder;
            folder = Path.GetDirectoryName(folder);
        }
    }

    /// <summary>Flushes the root, and every folder that leads from it to one of the named files.</summary>
    public static void Flush(string root, IEnumerable<string> names)
    {
        var inner = names.SelectMany(name => Between(root, Path.Combine(root, name))).Distinct();
        foreach (string folder in inner.Append(root))
            Disk.FlushFolder(folder);
    }

    public static void CreateFor(string file) => Directory.CreateDirectory(Path.GetDirectoryName(file)!);

    public static void RemoveIfEmpty(string folder)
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
}
