namespace Inventory.Publishing;

/// <summary>A hidden folder within the output folder, where files wait until all of them are whole.</summary>
internal sealed class StagingFolder(string root)
{
    private readonly string _path = Path.Combine(root, ".inventory-staging");
    private readonly SortedSet<string> _names = new(StringComparer.Ordinal);

    /// <summary>What this command has staged.</summary>
    public IReadOnlySet<string> Names => _names;

    public bool Exists => Directory.Exists(_path);

    public string PathOf(string name) => Path.Combine(_path, name);

    /// <summary>Makes room for a file, and gives the path to write it at. Several threads may call this.</summary>
    public string Add(string name)
    {
        string path = PathOf(name);
        Folders.CreateFor(path);
        lock (_names)
            _names.Add(name);
        return path;
    }

    public void FlushNames() => Folders.Flush(_path, _names);

    public void Delete() => Directory.Delete(_path, recursive: true);
}
