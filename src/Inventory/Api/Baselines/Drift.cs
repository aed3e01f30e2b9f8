namespace Inventory;

/// <summary>A difference from the baseline that is beyond its tolerance.</summary>
/// <param name="Kind">What differs.</param>
/// <param name="Region">Empty unless it is a total.</param>
/// <param name="Sector">Empty for the definition.</param>
/// <param name="Pollutant">Likewise.</param>
/// <param name="Before">What the baseline has, such as "20000 kg", "NE" or "absent".</param>
/// <param name="After">What the inventory has now.</param>
/// <param name="Change">In a few words, such as "+10%".</param>
/// <param name="Size">
/// For a total, the change as a share of the pollutant's whole; for a map, the least share that moved; otherwise 1.
/// </param>
public sealed record Drift(
    DriftKind Kind,
    string Region,
    string Sector,
    string Pollutant,
    string Before,
    string After,
    string Change,
    double Size
);
