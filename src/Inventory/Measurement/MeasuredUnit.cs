using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// The unit of a measurement: those of the other tables, and time, mixing ratios, temperature and pressure.
/// Base units are kg, MJ, m³, m², s, mol, K and Pa.
/// </summary>
/// <param name="Shape">The dimensions, such as "volume/time".</param>
/// <param name="Scale">To base units.</param>
internal sealed record MeasuredUnit(string Shape, double Scale)
{
    /// <summary>Case matters: mPa is not MPa.</summary>
    private static readonly Dictionary<string, MeasuredUnit> Words = new (
        string Shape,
        (string Words, double Scale)[] Units
    )[]
    {
        ("number", [("|1", 1)]),
        ("fraction", [("%|percent", 0.01), ("fraction", 1)]),
        ("moles/moles", [("ppm|ppmv", 1e-6), ("ppb|ppbv", 1e-9), ("pptv", 1e-12)]),
        ("moles", [("mol", 1), ("mmol", 1e-3), ("µmol|umol", 1e-6), ("nmol", 1e-9)]),
        ("time", [("s", 1), ("min", 60), ("h|hr|hour", 3600), ("d|day", 86_400)]),
        ("area", [("cm2", 1e-4), ("mm2", 1e-6)]),
        ("volume", [("mL|ml|cm3", 1e-6), ("ft3", 0.028316846592)]),
        (
            "pressure",
            [
                ("Pa", 1),
                ("hPa|mbar", 100),
                ("kPa", 1e3),
                ("atm", 101_325),
                ("mmHg", 101_325 / 760.0),
                ("inHg", 25.4 * 101_325 / 760),
            ]
        ),
        ("temperature", [("K", 1)]),
    }
        .SelectMany(g =>
            g.Units.SelectMany(u => u.Words.Split('|').Select(word => (word, new MeasuredUnit(g.Shape, u.Scale))))
        )
        .Append(("C", new MeasuredUnit("temperature", 1) { Offset = 273.15 }))
        .Append(("F", new MeasuredUnit("temperature", 5 / 9.0) { Offset = 459.67 * 5 / 9 }))
        .ToDictionary();

    /// <summary>Added after scaling; for temperatures.</summary>
    public double Offset { get; init; }

    /// <summary>What the numerator is an amount of, as in "t clay/h".</summary>
    public Measure Of { get; init; }

    /// <summary>What the denominator is an amount of, as in "MJ/kg dry".</summary>
    public Measure Per { get; init; }

    /// <summary>The pollutant of "% PM2.5" and "mg/g OC".</summary>
    public Pollutant? Parent { get; init; }

    /// <summary>Null if the text is not a unit.</summary>
    public static MeasuredUnit? Parse(string text, UnitParser units)
    {
        string[] sides = UnitParser.SidesOf(
            Folding.Plain(text).Replace('²', '2').Replace('³', '3').Replace("°", "", StringComparison.Ordinal)
        );
        if (sides.Length > 2 || Side(sides[0], units) is not { } top)
            return null;
        if (sides.Length == 1)
            return top;
        return Side(sides[1], units) is { } bottom && top.Parent is null
            ? new MeasuredUnit(
                bottom.Parent is not null && top.Shape == "mass" ? "share" : $"{top.Shape}/{bottom.Shape}",
                top.Scale / bottom.Scale
            )
            {
                Of = top.Of,
                Per = bottom.Of,
                Parent = bottom.Parent,
            }
            : null;
    }

    private static MeasuredUnit? Side(string text, UnitParser units)
    {
        if (Words.TryGetValue(text.Trim(), out var word))
            return word;
        try
        {
            var unit = units.Parse(text.Trim());
            return unit.IsAmount
                    ? new MeasuredUnit(unit.Of.Dimension.ToString().ToLowerInvariant(), unit.Scale)
                    {
                        Of = unit.Of,
                        Parent = unit.CountedAs,
                    }
                : unit.Parent is not null ? new MeasuredUnit("share", unit.Scale) { Parent = unit.Parent }
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
