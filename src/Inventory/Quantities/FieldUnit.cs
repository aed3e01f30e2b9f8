using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Quantities;

/// <summary>The unit of a gridded inventory: a mass, perhaps per area, perhaps per time.</summary>
/// <param name="Kg">From a value to kg in the year, per m² if <paramref name="PerArea"/>.</param>
/// <param name="PerArea">A flux, rather than an amount for each cell.</param>
/// <param name="IsRate">Records in time are averaged if so, and added up if not.</param>
/// <param name="PerMonth">An amount for each month, which needs twelve records.</param>
internal sealed partial record FieldUnit(double Kg, bool PerArea, bool IsRate, bool PerMonth)
{
    /// <summary>Reads kg m-2 s-1, kg/m2/s, t/yr, Mg/grid/month and the like.</summary>
    /// <exception cref="FormatException">The message gives the cause and the remedy.</exception>
    public static FieldUnit Parse(string text, int year, Func<string, bool> isOwnName)
    {
        double days = DateTime.IsLeapYear(year) ? 366 : 365;
        var unit = new FieldUnit(1, false, false, false);
        bool mass = false,
            below = false;
        foreach (
            var token in Token()
                .Matches(UnitParser.WithCarets(Folding.Plain(text)).Replace("**", "^", StringComparison.Ordinal))
                .Select(m => m.Value)
        )
        {
            below |= token is "/" or "per";
            if (token is "/" or "per" || (mass && !below && isOwnName(token)))
                continue;
            var parts = Power().Match(token);
            string word = parts.Groups[1].Value;
            int power =
                (parts.Groups[2].Success ? int.Parse(parts.Groups[2].Value, CultureInfo.InvariantCulture) : 1)
                * (below ? -1 : 1);
            double? perYear = word.ToLowerInvariant() switch
            {
                "s" or "sec" or "second" => days * 86_400,
                "h" or "hr" or "hour" => days * 24,
                "d" or "day" => days,
                "a" or "y" or "yr" or "year" => 1,
                _ => null,
            };
            double? squareMetres = (word, power) switch
            {
                ("m", -2) => 1,
                ("cm", -2) => 1e-4,
                ("km", -2) => 1e6,
                ("ha", -1) => 1e4,
                _ => null,
            };
            if (!mass && power == 1 && UnitWords.Find(word) is var (kg, measure) && measure == Measure.Mass)
                (unit, mass) = (unit with { Kg = unit.Kg * kg }, true);
            else if (squareMetres is { } area && !unit.PerArea)
                unit = unit with { Kg = unit.Kg / area, PerArea = true };
            else if (
                power == -1
                && unit is { IsRate: false, PerMonth: false }
                && (perYear is not null || word is "month" or "mon")
            )
                unit = unit with
                {
                    Kg = unit.Kg * (perYear ?? 1),
                    IsRate = perYear is not null,
                    PerMonth = perYear is null,
                };
            else if (!(power == -1 && word is "cell" or "grid" or "gridcell" or "pixel" or "box"))
                throw Unknown(text, $" ({Wording.Quote(token)} does not fit)");
        }
        return mass ? unit : throw Unknown(text, "");
    }

    public static bool LooksPerArea(string text) => PerAreaWord().IsMatch(UnitParser.WithCarets(Folding.Plain(text)));

    private static FormatException Unknown(string text, string detail) =>
        new(
            $"{Wording.Quote(text)} is not a mass of the pollutant for each cell or area{detail}. In the recipe give its `unit`, such as \"kg m-2 s-1\" or \"t/yr\", with a `scale` if the file counts moles, carbon or nitrogen."
        );

    [GeneratedRegex(
        @"m\^?-2|ha\^?-1|(/|per )\s*(k?m\^?2|ha|hectare|sq)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PerAreaWord();

    [GeneratedRegex(@"/|[^\s/()*]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"^(.*?)(?:\^?(-?[0-9]))?\.?$")]
    private static partial Regex Power();
}
