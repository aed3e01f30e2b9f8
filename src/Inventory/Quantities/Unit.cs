namespace Inventory.Quantities;

/// <summary>
/// A unit as written.
/// A value times <paramref name="Scale"/> is in base units of <paramref name="Of"/> per <paramref name="Per"/>.
/// </summary>
internal sealed record Unit(string Text, double Scale, Measure Of, Measure Per)
{
    public static Unit One { get; } = new("", 1, Measure.None, Measure.None);

    /// <summary>The pollutant that the unit is a share of, as in "% PM2.5" and "mg/g OC".</summary>
    public Pollutant? Parent { get; init; }

    /// <summary>The pollutant named in the numerator, as in "g NO2/kg".</summary>
    public Pollutant? CountedAs { get; init; }

    public bool IsAmount => Of != Measure.None && Per == Measure.None && Parent is null;

    /// <summary>No unit, a percentage, or like over like, such as t/t.</summary>
    public bool IsPureNumber => Of == Per && Parent is null;

    public override string ToString() => Text;
}
