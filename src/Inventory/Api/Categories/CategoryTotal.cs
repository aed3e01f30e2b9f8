namespace Inventory;

/// <summary>One pollutant of one category, over all regions.</summary>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Category">The sector or code.</param>
/// <param name="Fuel">Empty unless fuels are kept apart.</param>
/// <param name="EmissionKg">Null where a notation key stands instead.</param>
/// <param name="Notation">NO, NE, NA, IE or C; empty for a number.</param>
/// <param name="Level">Null if there is no number.</param>
public sealed record CategoryTotal(
    string Pollutant,
    string Category,
    string Fuel,
    double? EmissionKg,
    string Notation,
    Assessment? Level
)
{
    /// <summary>In the base year, if there is one and it has a number.</summary>
    public double? BaseKg { get; init; }

    /// <summary>The base year's notation key, or empty.</summary>
    public string BaseNotation { get; init; } = "";

    /// <summary>
    /// Null without a base year, if nothing was emitted in it, if the category is NE or C in either year,
    /// or if the two years leave out different parts of it.
    /// </summary>
    public Assessment? Trend { get; init; }

    /// <summary>Whether the number leaves out sources that are NE or C.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Whether the base year's number leaves out sources that are NE or C.</summary>
    public bool BaseIsPartial { get; init; }
}
