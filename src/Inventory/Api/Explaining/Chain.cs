namespace Inventory;

/// <summary>One source's way from its activity row to a number.</summary>
/// <param name="Region">The region's id.</param>
/// <param name="Sector">As in the activity table.</param>
/// <param name="Fuel">After the steps.</param>
/// <param name="Technology">After the steps.</param>
/// <param name="Kg">What it adds to the number; null where a notation key stands instead.</param>
/// <param name="SourceKg">The source's whole emission: the product of the links' multipliers.</param>
/// <param name="Notation">Empty for a number.</param>
/// <param name="Proxies">How the source is spread.</param>
/// <param name="Links">The activity row, each step, the factor and any control.</param>
public sealed record Chain(
    string Region,
    string Sector,
    string Fuel,
    string Technology,
    double? Kg,
    double? SourceKg,
    string Notation,
    IReadOnlyList<ProxyPart> Proxies,
    IReadOnlyList<Link> Links
)
{
    /// <summary>A point source's id, or the file, variable and selection of a gridded inventory; else empty.</summary>
    public string Id { get; init; } = "";
}
