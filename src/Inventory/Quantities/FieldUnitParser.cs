using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Quantities;

/// <summary>Builds one <see cref="FieldUnit"/> word by word: a mass, and at most one area and one time.</summary>
internal sealed partial class FieldUnitParser(string text, int year, Func<string, bool> isOwnName)
{
    private readonly double _daysInYear = DateTime.IsLeapYear(year) ? 366 : 365;

    private FieldUnit _unit = new(Kg: 1, PerArea: false, IsRate: false, PerMonth: false);
    private bool _hasMass;
    private bool _inDenominator;

    private bool HasTime => _unit.IsRate || _unit.PerMonth;

    public FieldUnit Parse()
    {
        string plain = Folding.PlainUnit(text).Replace("**", "^", StringComparison.Ordinal);
        foreach (string token in Token().Matches(plain).Select(match => match.Value))
        {
            if (token is "/" or "per")
                _inDenominator = true;
            else if (!NamesPollutant(token))
                Apply(token);
        }

        return _hasMass ? _unit : throw Unknown(detail: "");
    }

    private bool NamesPollutant(string token) => _hasMass && !_inDenominator && isOwnName(token);

    private void Apply(string token)
    {
        var parts = WordAndPower().Match(token).Groups;
        string word = parts[1].Value;
        int written = parts[2].Success ? int.Parse(parts[2].Value, CultureInfo.InvariantCulture) : 1;
        int power = _inDenominator ? -written : written;

        if (!_hasMass && Kilograms(word, power) is { } kg)
        {
            _unit = _unit with { Kg = _unit.Kg * kg };
            _hasMass = true;
        }
        else if (!_unit.PerArea && SquareMetres(word, power) is { } area)
        {
            _unit = _unit with { Kg = _unit.Kg / area, PerArea = true };
        }
        else if (!HasTime && power == -1 && TimesInYear(word) is { } times)
        {
            _unit = _unit with { Kg = _unit.Kg * times, IsRate = true };
        }
        else if (!HasTime && power == -1 && word is "month" or "mon")
        {
            _unit = _unit with { PerMonth = true };
        }
        else if (!IsPerCell(word, power))
        {
            throw Unknown($" ({Wording.Quote(token)} does not fit)");
        }
    }

    private static double? Kilograms(string word, int power) =>
        power == 1 && UnitWords.Find(word) is { } unit && unit.Measure == Measure.Mass ? unit.Scale : null;

    private static double? SquareMetres(string word, int power) =>
        (word, power) switch
        {
            ("m", -2) => 1,
            ("cm", -2) => 1e-4,
            ("km", -2) => 1e6,
            ("ha", -1) => 1e4,
            _ => null,
        };

    private double? TimesInYear(string word) =>
        word.ToLowerInvariant() switch
        {
            "s" or "sec" or "second" => _daysInYear * 86_400,
            "h" or "hr" or "hour" => _daysInYear * 24,
            "d" or "day" => _daysInYear,
            "a" or "y" or "yr" or "year" => 1,
            _ => null,
        };

    private static bool IsPerCell(string word, int power) =>
        power == -1 && word is "cell" or "grid" or "gridcell" or "pixel" or "box";

    private FormatException Unknown(string detail) =>
        new(
            $"{Wording.Quote(text)} is not a mass of the pollutant for each cell or area{detail}. "
                + "In the recipe give its `unit`, such as \"kg m-2 s-1\" or \"t/yr\", "
                + "with a `scale` if the file counts moles, carbon or nitrogen."
        );

    /// <summary>A slash, or a word with its power.</summary>
    [GeneratedRegex(@"/|[^\s/()*]+")]
    private static partial Regex Token();

    /// <summary>kg, m2, m-2, m^-2 or "yr."</summary>
    [GeneratedRegex(@"^(.*?)(?:\^?(-?[0-9]))?\.?$")]
    private static partial Regex WordAndPower();
}
