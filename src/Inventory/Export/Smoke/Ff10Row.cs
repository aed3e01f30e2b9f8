namespace Inventory.Export.Smoke;

/// <summary>A line of an FF10 file.</summary>
/// <param name="Source">That emits.</param>
/// <param name="Pollutant">SMOKE's code.</param>
/// <param name="Sector">It serves as a facility's name.</param>
/// <param name="Kg">In the year.</param>
/// <param name="MonthlyKg">From January.</param>
internal sealed record Ff10Row(Ff10Source Source, string Pollutant, string Sector, double Kg, double[] MonthlyKg);
