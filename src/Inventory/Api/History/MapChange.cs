namespace Inventory;

/// <summary>How the map of a pollutant changed, in kg.</summary>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="GainedKg">Summed over the cells that rose.</param>
/// <param name="LostKg">Summed over the cells that fell.</param>
/// <param name="MovedKg">What lies elsewhere than the first map, scaled to the second total, would put it.</param>
/// <param name="Block">
/// The cells to a side of the blocks that were compared. Above 1, the masses are lower bounds.
/// </param>
public sealed record MapChange(string Pollutant, double GainedKg, double LostKg, double MovedKg, int Block);
