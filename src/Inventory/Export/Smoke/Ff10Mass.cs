namespace Inventory.Export.Smoke;

/// <summary>Kilograms that were read back from an FF10 file.</summary>
/// <param name="Pollutant">SMOKE's code.</param>
/// <param name="YearKg">From the annual value.</param>
/// <param name="MonthsKg">From the twelve monthly values together.</param>
internal sealed record Ff10Mass(string Pollutant, double YearKg, double MonthsKg);
