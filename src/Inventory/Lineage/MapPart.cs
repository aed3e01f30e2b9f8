using Inventory.Space;

namespace Inventory.Lineage;

/// <summary>
/// The kg of each pollutant that one sector in one region, or one point source, puts on one footprint.
/// Share is the proxy's part of its blend.
/// </summary>
internal sealed record MapPart(
    string Sector,
    string Region,
    double? Lon,
    double? Lat,
    string Proxy,
    double Share,
    Footprint Footprint,
    double[] Kg
)
{
    /// <summary>That of the gridded variable which it carries; empty for any other part.</summary>
    public string Identity { get; init; } = "";
}
