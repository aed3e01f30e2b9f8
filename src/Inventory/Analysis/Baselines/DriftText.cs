using System.Globalization;
using System.Text;
using Inventory.Diagnostics;

namespace Inventory.Analysis.Baselines;

/// <summary>What the descriptions and the reports of drift have in common.</summary>
internal static class DriftText
{
    /// <summary>The drifts that a report lists under one heading. The rest are counted.</summary>
    public const int MostListed = 50;

    public static string Percent(double share) => Wording.Number(100 * share, digits: 3) + "%";

    /// <summary>Spells out what XML cannot hold, and what would break a line or turn its direction.</summary>
    /// <param name="text">It may hold any of a user's names.</param>
    /// <param name="also">Further ASCII characters to spell out.</param>
    public static string Escaped(string text, string also = "")
    {
        var escaped = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (IsUnsafe(rune) || (rune.IsAscii && also.Contains((char)rune.Value)))
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}");
            else
                escaped.Append(rune.ToString());
        }
        return escaped.ToString();
    }

    private static bool IsUnsafe(Rune rune)
    {
        bool breaksLine = rune.Value is 0x2028 or 0x2029;
        bool turnsDirection = rune.Value is (>= 0x202a and <= 0x202e) or (>= 0x2066 and <= 0x2069);
        bool isNoCharacter = rune.Value is 0xfffe or 0xffff;
        return Rune.IsControl(rune) || breaksLine || turnsDirection || isNoCharacter;
    }
}
