using System.Security.Cryptography;
using System.Text;

namespace Inventory.Files;

/// <summary>Makes users' names safe as parts of paths on every system.</summary>
internal static class FileNames
{
    private const int LongestBytes = 180;

    /// <summary>Percent-encodes as Hive partitions do, so DuckDB and Arrow give the name back. A very long name ends in a hash instead.</summary>
    public static string Escape(string name)
    {
        var safe = new StringBuilder();
        foreach (var rune in name.EnumerateRunes())
        {
            if (Encoding.UTF8.GetByteCount(safe.ToString()) > LongestBytes)
                return $"{safe}~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..16]}";
            safe.Append(
                Rune.IsLetterOrDigit(rune) || rune.Value is '-' or '_' ? rune.ToString()
                : rune.Value == '.'
                && safe.Length > 0
                && !name.EndsWith('.')
                && !name.Contains("..", StringComparison.Ordinal)
                    ? "."
                : string.Concat(Encoding.UTF8.GetBytes(rune.ToString()).Select(b => $"%{b:X2}"))
            );
        }
        return safe.ToString();
    }
}
