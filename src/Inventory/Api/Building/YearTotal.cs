namespace Inventory;

/// <summary>One pollutant of one sector in one year: a row of totals_by_year.csv.</summary>
/// <param name="Year">The inventory year.</param>
/// <param name="Sector">As in the activity table.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="EmissionKg">Null where a notation key stands instead.</param>
/// <param name="FilledKg">The part of it whose activity was filled in.</param>
/// <param name="Notation">NO, NE, NA, IE or C; empty for a number.</param>
public sealed record YearTotal(
    int Year,
    string Sector,
    string Pollutant,
    double? EmissionKg,
    double? FilledKg,
    string Notation
)
{
    /// <summary>Whether the number leaves out sources that are NE or C.</summary>
    public bool IsPartial { get; init; }
}
