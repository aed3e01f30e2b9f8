namespace Inventory;

/// <summary>
/// A sector with sources whose emission of a pollutant is NE or C. Any sum that holds the sector is partial.
/// </summary>
/// <param name="Sector">As in the balance.</param>
/// <param name="Pollutant">By its usual name.</param>
public sealed record EstimateGap(string Sector, string Pollutant);
