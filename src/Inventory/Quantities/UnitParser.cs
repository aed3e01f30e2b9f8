using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Quantities;

/// <summary>Reads a unit: <c>[multiple] word [substance]</c>, optionally over another of the same form.</summary>
/// <param name="pollutants">For units such as "% PM2.5".</param>
/// <param name="tonKg">What a bare "ton" weighs, if the recipe says.</param>
internal sealed partial class UnitParser(Pollutants pollutants, double? tonKg = null)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private readonly Dictionary<string, Unit> _known = new()
    {
        [""] = Unit.One,
        ["1"] = Unit.One,
        ["-"] = Unit.One,
        ["fraction"] = Unit.One,
    };

    /// <exception cref="FormatException">The message gives the cause and the remedy.</exception>
    public Unit Parse(string text)
    {
        if (!_known.TryGetValue(text, out var unit))
            _known[text] = unit = Read(text);
        return unit;
    }

    private Unit Read(string text)
    {
        if (text.Length > 100)
            throw Unknown(text);
        string plain = PerYear().Replace(WithCarets(Folding.Plain(text)), "");
        if (Percent().Match(plain) is { Success: true } percent)
        {
            string of = percent.Groups[1].Value;
            return new Unit(text, 0.01, Measure.None, Measure.None)
            {
                Parent = of.Length == 0 ? null : pollutants.Find(of) ?? throw Unknown(text),
            };
        }

        string[] sides = Over().Split(Inverse().Replace(plain, "$1/$2 $3"));
        if (sides.Length > 2)
            throw Unknown(text);
        var top = Side(sides[0], text);
        var bottom = sides.Length == 2 ? Side(sides[1], text) : (Scale: 1, Measure: Measure.None, Pollutant: null);
        return new Unit(text, top.Scale / bottom.Scale, top.Measure, bottom.Measure)
        {
            CountedAs = top.Pollutant,
            Parent = bottom.Pollutant,
        };
    }

    private (double Scale, Measure Measure, Pollutant? Pollutant) Side(string side, string text)
    {
        side = side.Trim(' ', '(', ')');
        double times = TakeMultiple(ref side, text);
        for (int end = side.Length; end > 0; end--)
        {
            if (end < side.Length && side[end] is not (' ' or '-' or '_' or '(' or ','))
                continue;
            if (Word(side[..end], text) is not var (scale, measure))
                continue;
            string rest = side[end..].Trim(' ', '-', '_', '(', ')', ',');
            if (rest.Length == 0)
                return (times * scale, measure, null);
            if (UnitWords.Substance(rest) is { } of && (measure.Dimension == Dimension.Mass || of.Length == 0))
                return (times * scale, of.Length == 0 ? measure : measure with { Of = of }, null);
            if (measure == Measure.Mass && pollutants.Find(rest) is { } pollutant)
                return (times * scale, measure, pollutant);
        }
        throw Unknown(text);
    }

    private (double Scale, Measure Measure)? Word(string word, string text) =>
        word.ToLowerInvariant() switch
        {
            "ton" or "tons" => tonKg is { } kg
                ? (kg, Measure.Mass)
                : throw new AmbiguousUnitException(
                    $"{Wording.Quote(text)} is ambiguous: a ton may be 1000 kg or 907 kg. Write t or short ton, or set ton = \"metric\" or \"short\" under [tables] in the recipe."
                ),
            "mt" when word != "Mt" => throw new AmbiguousUnitException(
                $"{Wording.Quote(text)} is ambiguous: {word} may be a metric ton or a million. Write t or Mt."
            ),
            _ => UnitWords.Find(word),
        };

    private static double TakeMultiple(ref string side, string text)
    {
        foreach (var (word, times) in UnitWords.Multiples)
        {
            if (side.StartsWith(word, StringComparison.OrdinalIgnoreCase) && UnitWords.Find(side) is null)
            {
                side = side[word.Length..].Trim();
                return times;
            }
        }
        if (side.Length == 0 || !(char.IsAsciiDigit(side[0]) || side[0] is '×' or 'x' or '*'))
            return 1;
        var power = PowerOfTen().Match(side);
        if (!power.Success)
            throw new FormatException(
                $"The multiple in {Wording.Quote(text)} is not a power of ten. If it lost a superscript, write it as in 10^4 t."
            );
        side = side[power.Length..].Trim();
        return Math.Pow(
            10,
            power.Groups[1].Success
                ? int.Parse(power.Groups[1].Value, CultureInfo.InvariantCulture)
                : power.Value.Count(c => c == '0')
        );
    }

    /// <summary>10⁴ becomes 10^4, and kg⁻¹ becomes kg^-1.</summary>
    public static string WithCarets(string text)
    {
        var plain = new StringBuilder();
        bool raised = false;
        foreach (char c in text)
        {
            int index = Superscripts.IndexOf(c);
            if (index >= 0 && !raised)
                plain.Append('^');
            raised = index >= 0;
            plain.Append(
                raised ? "0123456789-"[index]
                : c is '·' or '⋅' ? ' '
                : c
            );
        }
        return string.Join(' ', plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static FormatException Unknown(string text) =>
        new(
            $"{Wording.Quote(text)} is not a known unit. Amounts are in {Wording.List(UnitWords.Common, 20)} and the like; factors in g/kg, g/GJ, % PM2.5 and the like."
        );

    [GeneratedRegex(
        @"(\s*/\s*|\s+per\s+)(yr|year|y|a|annum|año|年)$|\s+(yr|year|y|a)\^?-1$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PerYear();

    [GeneratedRegex(@"^(?:%|percent)\s*(?:of\s+)?(.*)$")]
    private static partial Regex Percent();

    [GeneratedRegex(@"^(.+?)[ .]([^ .]+?)\^?-1(?![0-9])(.*)$")]
    private static partial Regex Inverse();

    [GeneratedRegex(@"/|\sper\s")]
    public static partial Regex Over();

    [GeneratedRegex(@"^[×x*]?\s*(?:(?:10\s*(?:\^|\*\*)|1[eE]\+?)([0-9]{1,2})|10{0,12}(?:[, ]000){0,4})(?![0-9.,^])")]
    private static partial Regex PowerOfTen();
}
