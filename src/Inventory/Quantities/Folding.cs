using System.Globalization;
using System.Text;

namespace Inventory.Quantities;

/// <summary>
/// Reduces the ways of typing one thing to one. The tables are our own because the runtime's Unicode
/// normalisation needs ICU, which clusters often lack, and results must not depend on the host.
/// </summary>
internal static class Folding
{
    private const string Accented = "àáâãäåāăąǎçćčďđèéêëēėęěğìíîïīįıǐłñńňṅṇòóôõöøōőǒřṛśşšșṣţťțṭḍùúûüūůűǔǖǘǚǜýÿźżž";
    private const string Unaccented = "aaaaaaaaaacccddeeeeeeeegiiiiiiiilnnnnnooooooooorrsssssttttduuuuuuuuuuuuyyzzz";

    /// <summary>Full-width forms, subscripts, Devanagari digits, dashes and odd spaces as ASCII; invisible marks removed; trimmed.</summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();
        var plain = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.GetUnicodeCategory(c) == UnicodeCategory.Format)
                continue;
            plain.Append(
                c switch
                {
                    >= '！' and <= '～' => (char)(c - '！' + '!'),
                    >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
                    >= '०' and <= '९' => (char)(c - '०' + '0'),
                    'ₓ' => 'x',
                    '−' or '‐' or '‑' or '–' or '—' => '-',
                    '’' or '‘' => '\'',
                    'μ' => 'µ',
                    _ => char.IsWhiteSpace(c) ? ' ' : c,
                }
            );
        }
        return plain.ToString().Trim();
    }

    /// <summary>Lower case without Latin accents, and one hyphen for each stretch of spaces, hyphens and underscores.</summary>
    public static string Id(string text)
    {
        var id = new StringBuilder(text.Length);
        foreach (char c in Plain(text).ToLowerInvariant())
        {
            if (c is '-' or '_' || char.IsWhiteSpace(c))
            {
                if (id.Length > 0 && id[^1] != '-')
                    id.Append('-');
            }
            else if (c is < '\u0300' or > '\u036f')
            {
                int accent = c > 127 ? Accented.IndexOf(c) : -1;
                id.Append(accent >= 0 ? Unaccented[accent] : c);
            }
        }
        return id.Length == 0 ? text.Trim() : id.ToString().TrimEnd('-');
    }

    /// <summary>An <see cref="Id"/> with no hyphens, except between digits, where they tell 1-11 from 11-1.</summary>
    public static string Compact(string text)
    {
        string id = Id(text);
        return string.Concat(
            id.Where(
                (c, i) =>
                    c != '-'
                    || (i > 0 && i + 1 < id.Length && char.IsAsciiDigit(id[i - 1]) && char.IsAsciiDigit(id[i + 1]))
            )
        );
    }
}
