namespace Inventory;

/// <summary>A mass of the inventory year that is in no species of the mechanism.</summary>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Kg">Of the whole inventory, on the grid or not.</param>
/// <param name="Reason">Why, and what would map it.</param>
public sealed record UnmappedMass(string Pollutant, double Kg, string Reason)
{
    /// <summary>
    /// Whether the mass reaches the model all the same, within another pollutant: a PAH within OC, or NO within NOx.
    /// </summary>
    public bool IsCounted { get; init; }
}
