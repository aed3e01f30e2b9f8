namespace Inventory;

/// <summary>The emission that a warning is about, in the pollutant of which it is the largest part.</summary>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Kg">In the inventory year. For missing activity, what the nearest year's would emit.</param>
/// <param name="Share">Of the inventory's total. Missing activity may exceed 1.</param>
public sealed record Stake(string Pollutant, double Kg, double Share);
