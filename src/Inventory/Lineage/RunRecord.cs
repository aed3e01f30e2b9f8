namespace Inventory.Lineage;

/// <summary>A build. Its other records carry <see cref="Id"/> as their <c>Run</c>.</summary>
internal sealed record RunRecord(
    string RunId,
    string Name,
    int Year,
    string Scenario,
    string StartedUtc,
    string Version,
    string Recipe,
    string Warnings
)
{
    public int Id { get; init; }

    /// <summary>The hashes of the two blobs that hold its map.</summary>
    public string MapShapes { get; init; } = "";

    public string MapParts { get; init; } = "";
}
