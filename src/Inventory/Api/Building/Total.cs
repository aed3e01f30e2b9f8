namespace Inventory;

/// <summary>One pollutant of one source, after the steps: a row of totals.csv.</summary>
/// <param name="Region">The region's id.</param>
/// <param name="Year">The inventory year.</param>
/// <param name="Sector">As in the activity table.</param>
/// <param name="Fuel">After the steps.</param>
/// <param name="Technology">After the steps; empty if there is none.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="EmissionKg">Null where a notation key stands instead.</param>
/// <param name="Notation">NO, NE, NA, IE or C; empty for a number.</param>
public sealed record Total(
    string Region,
    int Year,
    string Sector,
    string Fuel,
    string Technology,
    string Pollutant,
    double? EmissionKg,
    string Notation
)
{
    /// <summary>How a gap in the activity behind it was filled; empty if there was none.</summary>
    public string Filled { get; init; } = "";

    /// <summary>Whether the number leaves out sources that are NE or C.</summary>
    public bool IsPartial { get; init; }
}
