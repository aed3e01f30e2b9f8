using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Quantities;

/// <summary>Reads a unit: <c>[multiple] word [substance]</c>, optionally over another of the same form.</summary>
/// <param name="pollutants">For units such as "% PM2.5".</param>
/// <param name="tonKg">What a bare "ton" weighs, if the recipe says.</param>
internal sealed partial class UnitParser(Pollutants pollutants, double? tonKg = null)
{
    private const int LongestUnit = 100;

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
        if (_known.TryGetValue(text, out var known))
            return known;

        var unit = Read(text);
        _known[text] = unit;
        return unit;
    }

    /// <summary>The parts of a unit between slashes, or between the words "per".</summary>
    public static string[] SidesOf(string text) => FractionBar().Split(text);

    private Unit Read(string text)
    {
        if (text.Length > LongestUnit)
            throw Unknown(text);

        // Every amount in an inventory is for a year, whether its unit says so or not.
        string plain = PerYear().Replace(Folding.PlainUnit(text), "");
        var percent = Percent().Match(plain);
        return percent.Success ? ReadPercent(percent.Groups[1].Value, text) : ReadFraction(plain, text);
    }

    private Unit ReadPercent(string parent, string text)
    {
        var percent = new Unit(text, 0.01, Measure.None, Measure.None);
        if (parent.Length == 0)
            return percent;

        return percent with
        {
            Parent = pollutants.Find(parent) ?? throw Unknown(text),
        };
    }

    private Unit ReadFraction(string plain, string text)
    {
        string[] sides = SidesOf(Inverse().Replace(plain, "$1/$2 $3"));
        if (sides.Length > 2)
            throw Unknown(text);

        var top = ReadSide(sides[0], text);
        var bottom = sides.Length == 2 ? ReadSide(sides[1], text) : new UnitSide(1, Measure.None);
        return new Unit(text, top.Scale / bottom.Scale, top.Measure, bottom.Measure)
        {
            CountedAs = top.Pollutant,
            Parent = bottom.Pollutant,
        };
    }

    private UnitSide ReadSide(string side, string text)
    {
        string bare = side.Trim(' ', '(', ')');
        var multiple = UnitMultiple.AtStartOf(bare, text);
        string words = multiple.Text.Length == 0 ? bare : bare[multiple.Text.Length..].Trim();

        // A unit may be of several words, as "short ton" is, so the longest is tried first.
        for (int end = words.Length; end > 0; end--)
        {
            bool endsWord = end == words.Length || words[end] is ' ' or '-' or '_' or '(' or ',';
            if (!endsWord || FindWord(words[..end], text) is not { } word)
                continue;

            // A minus at the end is the charge of an ion.
            string substance = words[end..].TrimStart(' ', '-', '_', '(', ')', ',').TrimEnd(' ', '_', '(', ')', ',');
            if (WithSubstance(new UnitSide(multiple.Times * word.Scale, word.Measure), substance) is { } found)
                return found;
        }

        throw Unknown(text);
    }

    /// <summary>Null if the words are nothing that this unit can be an amount of.</summary>
    private UnitSide? WithSubstance(UnitSide side, string words)
    {
        if (words.Length == 0)
            return side;

        string? substance = UnitWords.Substance(words);
        if (substance is "")
            return side;
        if (substance is not null && side.Measure.Dimension == Dimension.Mass)
            return side with { Measure = side.Measure with { Of = substance } };
        if (side.Measure == Measure.Mass && pollutants.Find(words) is { } pollutant)
            return side with { Pollutant = pollutant };
        return null;
    }

    private UnitWord? FindWord(string word, string text) =>
        word.ToLowerInvariant() switch
        {
            "ton" or "tons" => new UnitWord(word, tonKg ?? throw AmbiguousTon(text), Measure.Mass),
            "mt" when word != "Mt" => throw AmbiguousMt(word, text),
            _ => UnitWords.Find(word),
        };

    private static AmbiguousUnitException AmbiguousTon(string text) =>
        new(
            $"{Wording.Quote(text)} is ambiguous: a ton may be 1000 kg or 907 kg. "
                + "Write t or short ton, or set ton = \"metric\" or \"short\" under [tables] in the recipe."
        );

    private static AmbiguousUnitException AmbiguousMt(string word, string text) =>
        new($"{Wording.Quote(text)} is ambiguous: {word} may be a metric ton or a million. Write t or Mt.");

    private static FormatException Unknown(string text) =>
        new(
            $"{Wording.Quote(text)} is not a known unit. "
                + $"Amounts are in {Wording.List(UnitWords.Common, 20)} and the like; "
                + "factors in g/kg, g/GJ, % PM2.5 and the like."
        );

    [GeneratedRegex(
        @"(\s*/\s*|\s+per\s+)(yr|year|y|a|annum|año|年)$|\s+(yr|year|y|a)\^?-1$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PerYear();

    /// <summary>"%", "% PM2.5" or "percent of OC", with the pollutant as a group.</summary>
    [GeneratedRegex(@"^(?:%|percent)\s*(?:of\s+)?(.*)$")]
    private static partial Regex Percent();

    /// <summary>"g kg-1 dry", as the numerator, the word with the power of -1, and its substance.</summary>
    [GeneratedRegex(@"^(.+?)[ .]([^ .]+?)\^?-1(?![0-9])(.*)$")]
    private static partial Regex Inverse();

    [GeneratedRegex(@"/|\sper\s")]
    private static partial Regex FractionBar();

    /// <summary>A numerator or a denominator, with the pollutant if it is a mass of one.</summary>
    private sealed record UnitSide(double Scale, Measure Measure, Pollutant? Pollutant = null);
}
