using Inventory.Quantities;

namespace Inventory.Lineage;

/// <summary>
/// A row of statistics. Value and Unit are as written, and Amount is the same in the base unit that Measure names.
/// FuelKgPerUnit is the fuel that this base unit is, where known.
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
)
{
    /// <summary>A point source's id, or what tells a gridded variable from all others. Otherwise empty.</summary>
    public string Identity { get; init; } = "";

    /// <summary>Null unless it is a point source. A property would be taken for a column.</summary>
    public LonLat? Position() => Lon is { } lon && Lat is { } lat ? new LonLat(lon, lat) : null;

    public Figure AmountOrKey() => Figures.Of(Amount, Notation);
}
