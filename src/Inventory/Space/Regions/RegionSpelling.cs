using Inventory.Quantities;

namespace Inventory.Space.Regions;

/// <summary>The words that statistics add to the name of a region, or leave off it.</summary>
internal static class RegionSpelling
{
    /// <summary>
    /// An ending comes before any shorter one that it ends with. "City" is not among them: Mexico City is not the state
    /// of México.
    /// </summary>
    private static readonly string[] Endings = Words(
        "壮族自治区|回族自治区|维吾尔自治区|特别行政区|自治区|自治州|省|市|县",
        "प्रदेश|जिल्ला|अञ्चल",
        "zhuang autonomous region|hui autonomous region|uygur autonomous region|uyghur autonomous region",
        "autonomous region|province|municipality|sheng|shi|zizhiqu|state|district|zone|county|department|pradesh"
    );

    private static readonly string[] Beginnings = Words("estado de|provincia de|departamento de|state of|province of");

    /// <summary>Without case, accents, padding and stops. A code such as 1.10 keeps its stops.</summary>
    public static string Folded(string name)
    {
        bool isAbbreviated = name.Contains('.') && name.Any(char.IsLetter);
        return Folding.Compact(isAbbreviated ? name.Replace('.', ' ') : name);
    }

    /// <summary>
    /// Folded, and without its ending or beginning; null if it has none. In Latin script these must be words of their
    /// own.
    /// </summary>
    public static string? Stem(string name)
    {
        string hyphenated = Folding.Id(name);
        string compact = Folded(name);
        foreach (string ending in Endings)
        {
            bool isLatin = char.IsAscii(ending[0]);
            if (isLatin && hyphenated.EndsWith("-" + ending, StringComparison.Ordinal))
                return Folded(hyphenated[..^ending.Length]);

            if (!isLatin && compact.Length > ending.Length && compact.EndsWith(ending, StringComparison.Ordinal))
                return compact[..^ending.Length];
        }

        foreach (string beginning in Beginnings)
        {
            if (hyphenated.StartsWith(beginning + "-", StringComparison.Ordinal))
                return Folded(hyphenated[beginning.Length..]);
        }
        return null;
    }

    private static string[] Words(params string[] lists) =>
        [.. lists.SelectMany(list => list.Split('|')).Select(Folding.Id)];
}
