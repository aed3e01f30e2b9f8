using System.Text.RegularExpressions;

namespace Inventory.Quantities;

/// <summary>
/// Reduces the spellings of a pollutant to one. Capitals, spaces and brackets do not count, except where they make
/// another substance: a charge stays, and Co is not CO.
/// </summary>
internal static partial class PollutantSpelling
{
    /// <summary>The elements whose symbol, in any other capitals, is the formula of a gas.</summary>
    public static IReadOnlyDictionary<string, string> ElementsLikeGases { get; } =
        new Dictionary<string, string> { ["Co"] = "cobalt", ["Hf"] = "hafnium" };

    public static string Id(string text)
    {
        // The vocabulary has no raised signs, so such a name is the user's own, and its column keeps it.
        if (text.AsSpan().ContainsAny('⁺', '⁻'))
            return Folding.Compact(text);

        string plain = Unadorned(text);
        if (ElementsLikeGases.TryGetValue(plain, out string? element))
            return element;

        var ion = Ion().Match(plain);
        return ion.Success ? IdOfIon(ion.Groups["formula"].Value, ion.Groups["signs"].Value) : Folding.Compact(plain);
    }

    /// <summary>Whether two names differ in capitals at most, and are not an element and a gas.</summary>
    public static bool AreAlike(string one, string other) =>
        one.Equals(other, StringComparison.OrdinalIgnoreCase) && Id(one) == Id(other);

    /// <summary>SO4 2- and SO42- are one ion.</summary>
    private static string IdOfIon(string formula, string signs) =>
        Folding.Compact(formula).Replace("-", "", StringComparison.Ordinal) + signs;

    /// <summary>With raised digits on the line, and without brackets or a full stop.</summary>
    private static string Unadorned(string text)
    {
        string level = Folding.PlainUnit(text).Replace("^", "", StringComparison.Ordinal);
        return level.TrimEnd('.').Replace('(', ' ').Replace(')', ' ').Trim();
    }

    [GeneratedRegex(@"^(?<formula>.*[^+-])(?<signs>\++|-+)$")]
    private static partial Regex Ion();
}
