using System.Security.Cryptography;
using System.Text;

namespace Inventory.Publishing;

/// <summary>Makes users' names safe as parts of paths on every system.</summary>
internal static class FileNames
{
    private const int LongestBytes = 180;
    private const int HashDigits = 16;

    /// <summary>
    /// Percent-encodes as Hive partitions do, so DuckDB and Arrow give the name back.
    /// A very long name ends in a hash instead.
    /// </summary>
    public static string Escape(string name)
    {
        // A dot that comes first hides a file, Windows drops one that comes last, and two lead out of the folder.
        bool keepsInnerDots = !name.EndsWith('.') && !name.Contains("..", StringComparison.Ordinal);

        var safe = new StringBuilder();
        foreach (var rune in name.EnumerateRunes())
        {
            if (Encoding.UTF8.GetByteCount(safe.ToString()) > LongestBytes)
                return $"{safe}~{ShortHash(name)}";

            bool isKeptDot = rune.Value == '.' && safe.Length > 0 && keepsInnerDots;
            safe.Append(IsPlain(rune) || isKeptDot ? rune.ToString() : PercentEncoded(rune));
        }
        return safe.ToString();
    }

    private static bool IsPlain(Rune rune) => Rune.IsLetterOrDigit(rune) || rune.Value is '-' or '_';

    private static string PercentEncoded(Rune rune) =>
        string.Concat(Encoding.UTF8.GetBytes(rune.ToString()).Select(b => $"%{b:X2}"));

    private static string ShortHash(string name) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..HashDigits];
}
