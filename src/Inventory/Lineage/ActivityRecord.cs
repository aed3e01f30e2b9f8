namespace Inventory.Lineage;

/// <summary>
/// A row of statistics. Amount is the value in the base unit that Measure names, and FuelKgPerUnit the fuel that this unit is, where known.
/// Given names the file, variable and pollutant of a gridded inventory.
/// </summary>
internal sealed record ActivityRecord(
    int Run,
    int Id,
    string Region,
    string Sector,
    string Fuel,
    string Technology,
    double? Lon,
    double? Lat,
    string Given,
    double? Value,
    string Notation,
    string Unit,
    double? Amount,
    string Measure,
    double? FuelKgPerUnit,
    string Filled,
    string File,
    int Line,
    string Citation
);
