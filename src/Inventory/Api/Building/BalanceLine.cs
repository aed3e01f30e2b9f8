namespace Inventory;

/// <summary>Where a sector's mass of one pollutant went, in kg in the inventory year.</summary>
/// <param name="Sector">As in the activity table.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="TotalKg">Activity × factors.</param>
/// <param name="GriddedKg">Summed from the values written.</param>
/// <param name="OutsideKg">Beyond the grid, by the footprints.</param>
public sealed record BalanceLine(string Sector, string Pollutant, double TotalKg, double GriddedKg, double OutsideKg)
{
    /// <summary>The mass that is unaccounted for, as a share of the total. A build fails above 1e-9.</summary>
    public double Gap => TotalKg == GriddedKg + OutsideKg ? 0 : Math.Abs(TotalKg - GriddedKg - OutsideKg) / TotalKg;
}
