using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Reads the units of measurements: those of the other tables, and time, mixing ratios, temperature and pressure.
/// </summary>
internal sealed class MeasuredUnitParser(UnitParser tableUnits)
{
    private readonly Dictionary<string, MeasuredUnit?> _known = [];

    /// <summary>Null if the text is not a unit.</summary>
    public MeasuredUnit? Parse(string text)
    {
        if (_known.TryGetValue(text, out var known))
            return known;

        var unit = Read(text);
        _known[text] = unit;
        return unit;
    }

    private MeasuredUnit? Read(string text)
    {
        string plain = Folding.Plain(text).Replace('²', '2').Replace('³', '3');
        string[] sides = UnitParser.SidesOf(plain.Replace("°", "", StringComparison.Ordinal));
        if (sides.Length > 2 || ReadSide(sides[0]) is not { } top)
            return null;
        if (sides.Length == 1)
            return top;
        if (ReadSide(sides[1]) is not { } bottom || top.Parent is not null)
            return null;

        bool isShare = top.Dimensions == "mass" && bottom.Parent is not null;
        return new MeasuredUnit(isShare ? "share" : $"{top.Dimensions}/{bottom.Dimensions}", top.Scale / bottom.Scale)
        {
            Of = top.Of,
            Per = bottom.Of,
            Parent = bottom.Parent,
        };
    }

    private MeasuredUnit? ReadSide(string side) => FindWord(side.Trim()) ?? ReadTableUnit(side.Trim());

    /// <summary>Case matters: mPa is not MPa.</summary>
    private static MeasuredUnit? FindWord(string word) =>
        word switch
        {
            "" or "1" => new("number", 1),
            "%" or "percent" => new("fraction", 0.01),
            "fraction" => new("fraction", 1),

            "ppm" or "ppmv" => new("moles/moles", 1e-6),
            "ppb" or "ppbv" => new("moles/moles", 1e-9),
            "pptv" => new("moles/moles", 1e-12),

            "mol" => new("moles", 1),
            "mmol" => new("moles", 1e-3),
            "µmol" or "umol" => new("moles", 1e-6),
            "nmol" => new("moles", 1e-9),

            "s" => new("time", 1),
            "min" => new("time", 60),
            "h" or "hr" or "hour" => new("time", 3600),
            "d" or "day" => new("time", 86_400),

            "cm2" => new("area", 1e-4),
            "mm2" => new("area", 1e-6),
            "mL" or "ml" or "cm3" => new("volume", 1e-6),
            "ft3" => new("volume", 0.028316846592),

            "Pa" => new("pressure", 1),
            "hPa" or "mbar" => new("pressure", 100),
            "kPa" => new("pressure", 1e3),
            "atm" => new("pressure", GasState.OneAtmosphere),
            "mmHg" => new("pressure", GasState.OneAtmosphere / 760),
            "inHg" => new("pressure", 25.4 * GasState.OneAtmosphere / 760),

            "K" => new("temperature", 1),
            "C" => new("temperature", 1) { Offset = GasState.ZeroCelsius },
            "F" => new("temperature", 5 / 9.0) { Offset = 459.67 * 5 / 9 },
            _ => null,
        };

    /// <summary>An amount such as "kg dry", or a share such as "% PM2.5".</summary>
    private MeasuredUnit? ReadTableUnit(string text)
    {
        Unit unit;
        try
        {
            unit = tableUnits.Parse(text);
        }
        catch (FormatException)
        {
            return null;
        }

        if (unit.IsAmount)
        {
            string dimension = unit.Of.Dimension.ToString().ToLowerInvariant();
            return new MeasuredUnit(dimension, unit.Scale) { Of = unit.Of, Parent = unit.CountedAs };
        }

        return unit.Parent is null ? null : new MeasuredUnit("share", unit.Scale) { Parent = unit.Parent };
    }
}
