namespace Inventory;

/// <summary>
/// An emission in two runs.
/// The last three masses add up to its change, and do not depend on any order (Shapley values).
/// </summary>
/// <param name="Region">The region's id.</param>
/// <param name="Sector">As in the activity table.</param>
/// <param name="Fuel">As in the activity table, before the steps.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="BeforeKg">0 where it was not estimated.</param>
/// <param name="AfterKg">0 where it is not estimated.</param>
/// <param name="ActivityKg">Due to the statistics, and to sources that appear or vanish.</param>
/// <param name="StepsKg">Due to splits, scales and controls.</param>
/// <param name="FactorKg">Due to the factors and the fuel properties that convert them.</param>
public sealed record Change(
    string Region,
    string Sector,
    string Fuel,
    string Pollutant,
    double BeforeKg,
    double AfterKg,
    double ActivityKg,
    double StepsKg,
    double FactorKg
);
