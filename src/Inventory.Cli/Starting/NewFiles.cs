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
        var missing = new List<string>();
        for (
            string? folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(directory));
            folder is not null && !Directory.Exists(folder);
            folder = Path.GetDirectoryName(folder)
        )
            missing.Add(
                Path.Exists(folder)
                    ? throw new UsageException($"{Format.Path(folder)} is not a folder. Choose another DIR.")
                    : folder
            );
        if (files.Keys.Where(name => Path.Exists(Path.Combine(directory, name))).ToList() is [_, ..] taken)
            throw new UsageException(
                $"{directory} already has {string.Join(", ", taken)}. Nothing was written. Choose another folder, or move {(taken.Count == 1 ? "it" : "them")} away."
            );

        var made = new List<string>();
        try
        {
            Directory.CreateDirectory(directory);
            foreach (var (name, bytes) in files)
            {
                cancellation.ThrowIfCancellationRequested();
                using var stream = new FileStream(Path.Combine(directory, name), FileMode.CreateNew);
                made.Add(stream.Name);
                stream.Write(bytes);
            }
        }
        catch
        {
            made.ForEach(File.Delete);
            foreach (
                string folder in missing.Where(f =>
                    Directory.Exists(f) && !Directory.EnumerateFileSystemEntries(f).Any()
                )
            )
                Directory.Delete(folder);
            throw;
        }
    }
}
