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

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string SuperscriptsInAscii = "0123456789-";

    /// <summary>
    /// Full-width forms, subscripts, Devanagari digits, dashes and odd spaces as ASCII;
    /// invisible marks removed; trimmed.
    /// </summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();

        var plain = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.GetUnicodeCategory(c) != UnicodeCategory.Format)
                plain.Append(PlainForm(c));
        }

        return plain.ToString().Trim();
    }

    /// <summary>
    /// <see cref="Plain"/> text in which 10⁴ is 10^4, kg⁻¹ is kg^-1, and one space stands for raised dots and spaces.
    /// </summary>
    public static string PlainUnit(string text)
    {
        var unit = new StringBuilder();
        bool wasRaised = false;
        foreach (char c in Plain(text))
        {
            int superscript = Superscripts.IndexOf(c);
            bool isRaised = superscript >= 0;
            if (isRaised && !wasRaised)
                unit.Append('^');

            if (isRaised)
                unit.Append(SuperscriptsInAscii[superscript]);
            else
                unit.Append(c is '·' or '⋅' ? ' ' : c);
            wasRaised = isRaised;
        }

        return string.Join(' ', unit.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>
    /// Lower case without Latin accents, and one hyphen for each stretch of spaces, hyphens and underscores.
    /// </summary>
    public static string Id(string text)
    {
        var id = new StringBuilder(text.Length);
        foreach (char c in Plain(text).ToLowerInvariant())
        {
            if (IsCombiningAccent(c))
                continue;

            if (!IsSeparator(c))
                id.Append(WithoutAccent(c));
            else if (id.Length > 0 && id[^1] != '-')
                id.Append('-');
        }

        return id.Length == 0 ? text.Trim() : id.ToString().TrimEnd('-');
    }

    /// <summary>An <see cref="Id"/> with no hyphens, except between digits, where they tell 1-11 from 11-1.</summary>
    public static string Compact(string text)
    {
        string id = Id(text);
        var compact = new StringBuilder(id.Length);
        for (int i = 0; i < id.Length; i++)
        {
            if (id[i] != '-' || IsBetweenDigits(id, i))
                compact.Append(id[i]);
        }

        return compact.ToString();
    }

    private static char PlainForm(char c) =>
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
        };

    private static char WithoutAccent(char c)
    {
        int accented = char.IsAscii(c) ? -1 : Accented.IndexOf(c);
        return accented >= 0 ? Unaccented[accented] : c;
    }

    private static bool IsCombiningAccent(char c) => c is >= '\u0300' and <= '\u036f';

    private static bool IsSeparator(char c) => c is '-' or '_' || char.IsWhiteSpace(c);

    private static bool IsBetweenDigits(string text, int i) =>
        i > 0 && i + 1 < text.Length && char.IsAsciiDigit(text[i - 1]) && char.IsAsciiDigit(text[i + 1]);
}
