namespace Inventory.Export.Smoke;

/// <summary>The kilograms of a pollutant from a source, in the year and in each month. The sector serves as a facility's name.</summary>
internal sealed record Ff10Row(Ff10Source Source, string Pollutant, string Sector, double Kg, double[] MonthlyKg);
