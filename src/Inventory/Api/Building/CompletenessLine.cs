namespace Inventory;

/// <summary>An emission that is not plainly estimated: a row of completeness.csv.</summary>
/// <param name="Region">The region's id.</param>
/// <param name="Sector">As in the activity table.</param>
/// <param name="Fuel">After the steps.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Status">partial, filled, missing, or the notation key that a table gives.</param>
public sealed record CompletenessLine(string Region, string Sector, string Fuel, string Pollutant, string Status);
