using System.Globalization;

namespace Inventory.Diagnostics;

/// <summary>The pieces that messages share: quotations, lists, numbers and suggestions.</summary>
internal static class Wording
{
    public static string Quote(string text) => text.Length <= 80 ? $"\"{text}\"" : $"\"{text[..77]}...\"";

    public static string Number(double value, int digits = 6) =>
        Significant(value, digits).ToString(CultureInfo.InvariantCulture);

    /// <summary>Rounded in decimal, so that it prints with no more than so many digits.</summary>
    public static double Significant(double value, int digits) =>
        double.Parse(value.ToString("G" + digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Of the parts that are not blank.</summary>
    public static string Joined(string separator, params IEnumerable<string> parts) =>
        string.Join(separator, parts.Where(part => part.Length > 0));

    public static string Title(string name, int year, string scenario) =>
        $"{name}, {year}{(scenario.Length > 0 ? $", scenario {scenario}" : "")}";

    /// <summary>A value with its unit, or the notation key that stands instead.</summary>
    public static string Figure(double? value, string unit, string notation, int digits = 6) =>
        value is { } number ? $"{Number(number, digits)} {unit}".TrimEnd() : notation;

    public static string List<T>(IEnumerable<T> items, int most = 12)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(most)) + (all.Count > most ? $" and {all.Count - most} more" : "");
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
        if (text.Length is 0 or > 200)
            return null;
        string wanted = text.ToLowerInvariant();
        (string? Word, double Distance) best = (null, 0.51);
        foreach (string word in known.Where(w => w.Length is > 0 and <= 200))
        {
            string other = word.ToLowerInvariant();
            double distance = (double)Edits(wanted, other) / Math.Max(wanted.Length, other.Length);
            if (
                Math.Min(wanted.Length, other.Length) >= 3
                && (
                    other.StartsWith(wanted, StringComparison.Ordinal)
                    || wanted.StartsWith(other, StringComparison.Ordinal)
                )
            )
                distance = Math.Min(distance, 0.4);
            if (distance < best.Distance)
                best = (word, distance);
        }
        return best.Word;
    }

    /// <summary>One edit apart, which for a word of four letters or more is a slip of the finger.</summary>
    public static bool IsSlip(string text, string word) =>
        Math.Abs(text.Length - word.Length) <= 1 && Edits(text.ToLowerInvariant(), word) <= 1;

    /// <summary>Insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Edits(string a, string b)
    {
        int[] older = new int[b.Length + 1],
            last = [.. Enumerable.Range(0, b.Length + 1)],
            now = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            now[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                now[j] = Math.Min(Math.Min(last[j], now[j - 1]) + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    now[j] = Math.Min(now[j], older[j - 2] + 1);
            }
            (older, last, now) = (last, now, older);
        }
        return last[b.Length];
    }
}
