namespace Inventory;

/// <summary>
/// Many activity rows of one sector and fuel whose errors cancel, because they are taken as independent.
/// If one method estimated them all, the recipe should list them in <c>correlated_activity</c>.
/// </summary>
/// <param name="Sector">Of the rows.</param>
/// <param name="Fuel">Of the rows, before the steps.</param>
/// <param name="Rows">Their number.</param>
/// <param name="Pollutant">The one whose interval is narrowed most.</param>
/// <param name="Approach1Percent">Half the 95% interval of the sector's national total, in percent of it.</param>
/// <param name="CorrelatedPercent">The same, were the rows fully correlated.</param>
public sealed record IndependentActivity(
    string Sector,
    string Fuel,
    int Rows,
    string Pollutant,
    double Approach1Percent,
    double CorrelatedPercent
);
