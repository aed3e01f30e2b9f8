namespace Inventory;

/// <summary>
/// An emission in two runs.
/// The last three masses and <see cref="CompletenessKg"/> add up to its change, and do not depend on any order.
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
)
{
    /// <summary>What was NE or C before and is estimated now, less what was estimated and is NE or C now.</summary>
    public double CompletenessKg { get; init; }

    /// <summary>NE or C if that stands in place of <see cref="BeforeKg"/>; otherwise empty.</summary>
    public string BeforeNotation { get; init; } = "";

    /// <summary>NE or C if that stands in place of <see cref="AfterKg"/>; otherwise empty.</summary>
    public string AfterNotation { get; init; } = "";

    /// <summary>Whether <see cref="BeforeKg"/> leaves out sources that are NE or C.</summary>
    public bool BeforeIsPartial { get; init; }

    /// <summary>Whether <see cref="AfterKg"/> leaves out sources that are NE or C.</summary>
    public bool AfterIsPartial { get; init; }
}
