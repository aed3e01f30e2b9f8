using Inventory.Cli.Text;

namespace Inventory.Cli.Starting;

/// <summary>Adds files to a folder: all of them or none, and never over anything that is there.</summary>
internal static class NewFiles
{
    public static void Write(
        string directory,
        IReadOnlyDictionary<string, byte[]> files,
        CancellationToken cancellation
    )
    {
        if (string.IsNullOrWhiteSpace(directory))
            throw new UsageException("DIR is empty. Name a folder, or give . for this one.");

        var newFolders = MissingFolders(directory);
        RefuseTakenNames(directory, files.Keys);

        var newFiles = new List<string>();
        try
        {
            Directory.CreateDirectory(directory);
            foreach (var (name, bytes) in files)
            {
                cancellation.ThrowIfCancellationRequested();
                using var stream = new FileStream(Path.Combine(directory, name), FileMode.CreateNew);
                newFiles.Add(stream.Name);
                stream.Write(bytes);
            }
        }
        catch
        {
            newFiles.ForEach(File.Delete);
            newFolders.ForEach(DeleteIfEmpty);
            throw;
        }
    }

    /// <summary>The directory and its parents, as far as they do not exist; the innermost first.</summary>
    private static List<string> MissingFolders(string directory)
    {
        var missing = new List<string>();
        string? folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(directory));
        while (folder is not null && !Directory.Exists(folder))
        {
            if (Path.Exists(folder))
                throw new UsageException($"{Phrase.Location(folder)} is not a folder. Choose another DIR.");

            missing.Add(folder);
            folder = Path.GetDirectoryName(folder);
        }

        return missing;
    }

    private static void RefuseTakenNames(string directory, IEnumerable<string> names)
    {
        var taken = names.Where(name => Path.Exists(Path.Combine(directory, name))).ToList();
        if (taken.Count == 0)
            return;

        string them = taken.Count == 1 ? "it" : "them";
        throw new UsageException(
            $"{directory} already has {string.Join(", ", taken)}. Nothing was written. "
                + $"Choose another folder, or move {them} away."
        );
    }

    private static void DeleteIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }
}
