namespace Inventory.Store;

/// <summary>
/// A version of a user's factor set, which never changes. Csv is its rows as a factor table with every column.
/// </summary>
internal sealed record ImportedSet(
    string Name,
    string Version,
    string ImportedUtc,
    string File,
    string Sha256,
    string Csv
)
{
    public int Id { get; init; }

    public string Label => $"{Name}@{Version}";
}
