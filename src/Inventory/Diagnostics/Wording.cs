using System.Globalization;

namespace Inventory.Diagnostics;

/// <summary>The pieces that messages share: quotations, lists, numbers and suggestions.</summary>
internal static class Wording
{
    private const int LongestQuotation = 80;

    public static string Quote(string text) =>
        text.Length <= LongestQuotation ? $"\"{text}\"" : $"\"{text[..(LongestQuotation - 3)]}...\"";

    public static string Number(double value, int digits = 6) =>
        Significant(value, digits).ToString(CultureInfo.InvariantCulture);

    /// <summary>Rounded in decimal, so that it prints with no more than so many digits.</summary>
    public static double Significant(double value, int digits)
    {
        string rounded = value.ToString("G" + digits, CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture);
    }

    /// <summary>Of the parts that are not blank.</summary>
    public static string Joined(string separator, params IEnumerable<string> parts) =>
        string.Join(separator, parts.Where(part => part.Length > 0));

    public static string Title(string name, int year, string scenario) =>
        scenario.Length > 0 ? $"{name}, {year}, scenario {scenario}" : $"{name}, {year}";

    /// <summary>A value with its unit, or the notation key that stands instead.</summary>
    public static string Figure(double? value, string unit, string notation, int digits = 6) =>
        value is { } number ? $"{Number(number, digits)} {unit}".TrimEnd() : notation;

    public static string List<T>(IEnumerable<T> items, int most = 12)
    {
        var all = items.ToList();
        string listed = string.Join(", ", all.Take(most));
        return all.Count > most ? $"{listed} and {all.Count - most} more" : listed;
    }

    /// <summary>"Did you mean …?" if a known word is near, or else the known words.</summary>
    public static string Suggest(string text, IEnumerable<string> known)
    {
        var words = known.Distinct().ToList();
        if (Nearest(text, words) is { } nearest)
            return $"Did you mean {Quote(nearest)}?";

        return words.Count == 0 ? "There are none to choose from." : $"Choose from: {List(words, 30)}.";
    }

    /// <summary>The word fewest edits away, unless more than half of it would have to change.</summary>
    public static string? Nearest(string text, IEnumerable<string> known)
    {
        static bool IsComparable(string word) => word.Length is > 0 and <= 200;
        if (!IsComparable(text))
            return null;

        string wanted = text.ToLowerInvariant();
        string? nearest = null;
        double least = 0.51;
        foreach (string word in known.Where(IsComparable))
        {
            double distance = EditDistance.Relative(wanted, word.ToLowerInvariant());
            if (distance < least)
            {
                nearest = word;
                least = distance;
            }
        }
        return nearest;
    }

    /// <summary>One edit apart, which for a word of four letters or more is a slip of the finger.</summary>
    public static bool IsSlip(string text, string word) =>
        Math.Abs(text.Length - word.Length) <= 1 && EditDistance.Between(text.ToLowerInvariant(), word) <= 1;
}
