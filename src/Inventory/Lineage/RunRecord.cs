using System.Globalization;

namespace Inventory.Lineage;

/// <summary>
/// A build. Its other records carry <see cref="Id"/> as their <c>Run</c>.
/// <see cref="Recipe"/> and <see cref="Warnings"/> are JSON, as in its run.json.
/// </summary>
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
    /// <summary>Its place in the store, from 1.</summary>
    public int Id { get; init; }

    /// <summary>The hash of the blob that holds its grid, footprints and regions.</summary>
    public string MapShapes { get; init; } = "";

    /// <summary>The hash of the blob that tells who puts how much on which footprint.</summary>
    public string MapParts { get; init; } = "";

    public RunInfo ToInfo()
    {
        var started = DateTimeOffset.Parse(StartedUtc, CultureInfo.InvariantCulture);
        return new RunInfo(RunId, Id, Name, Year, Scenario, started, Version);
    }
}
