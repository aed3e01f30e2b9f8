using Inventory.Quantities;

namespace Inventory.Space.Regions;

/// <summary>The words that statistics add to the name of a region, or leave off it.</summary>
internal static class RegionSpelling
{
    /// <summary>"City" is not among them: Mexico City is not the state of México.</summary>
    private static readonly string[] Endings = Words(
        "壮族自治区|回族自治区|维吾尔自治区|特别行政区|自治区|自治州|省|市|县|प्रदेश|जिल्ला|अञ्चल|zhuang autonomous region|hui autonomous region|uygur autonomous region|uyghur autonomous region|"
            + "autonomous region|province|municipality|sheng|shi|zizhiqu|state|district|zone|county|department|pradesh"
    );

    private static readonly string[] Beginnings = Words("estado de|provincia de|departamento de|state of|province of");

    /// <summary>Without case, accents, padding and stops.</summary>
    public static string Folded(string name) =>
        Folding.Compact(name.Contains('.') && name.Any(char.IsLetter) ? name.Replace('.', ' ') : name);

    /// <summary>Folded, and without its ending or beginning; null if it has none. In Latin script these must be words of their own.</summary>
    public static string? Stem(string name)
    {
        string id = Folding.Id(name),
            compact = Folded(name);
        string? ending = Array.Find(Endings, e =>
            char.IsAscii(e[0])
                ? id.EndsWith("-" + e, StringComparison.Ordinal)
                : compact.Length > e.Length && compact.EndsWith(e, StringComparison.Ordinal)
        );
        if (ending is not null)
            return char.IsAscii(ending[0]) ? Folded(id[..^ending.Length]) : compact[..^ending.Length];
        return Array.Find(Beginnings, b => id.StartsWith(b + "-", StringComparison.Ordinal)) is { } beginning
            ? Folded(id[beginning.Length..])
            : null;
    }

    private static string[] Words(string list) => Array.ConvertAll(list.Split('|'), Folding.Id);
}
