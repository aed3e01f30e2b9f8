using System.Text;

namespace Inventory.Formats.Text;

/// <summary>
/// Tells GB18030 from Windows-1252 by the shape of words, which works for a table with a single name in it, where statistics fail:
/// Chinese characters are pairs of high bytes that stand together, and accented letters stand alone among plain ones.
/// </summary>
internal static class EncodingEvidence
{
    /// <summary>Null if the evidence is weak or mixed.</summary>
    public static string? Legacy(byte[] bytes)
    {
        int chinese = 0,
            western = 0,
            unclear = 0;
        foreach (var (start, length, touchesLetter) in HighStretches(bytes))
        {
            var stretch = bytes.AsSpan(start, length);
            if (length > 2 && IsCommonChinese(stretch))
                chinese += length / 2;
            else if (length == 2 && !touchesLetter && IsCommonChinese(stretch))
                chinese++;
            else if (
                length <= 2
                && (touchesLetter || stretch[0] < 0xC0 || stretch[0] == 0xD7)
                && !(length == 2 && stretch[0] <= 0xDF && stretch[0] >= 0xC2 && stretch[1] < 0xC0)
            )
                western++;
            else
                unclear++;
        }
        return chinese > 2 * (western + unclear) ? "gb18030"
            : western > 4 * (chinese + unclear) ? "windows-1252"
            : null;
    }

    /// <summary>A few Chinese words are valid UTF-8 by accident: 原煤 (raw coal) reads as "ԭú", letters that make no word.</summary>
    public static bool IsChineseThatPassesForUtf8(byte[] bytes)
    {
        bool any = false;
        foreach (var (start, length, touchesLetter) in HighStretches(bytes))
        {
            var stretch = bytes.AsSpan(start, length);
            string text = Encoding.UTF8.GetString(stretch);
            bool spaced =
                (start > 0 && bytes[start - 1] == ' ')
                || (start + length < bytes.Length && bytes[start + length] == ' ');
            bool oneScript = text.Length > 1 && text.All(c => c >= 0x370 && c >> 7 == text[0] >> 7);
            if (
                touchesLetter
                || spaced
                || oneScript
                || text.Length * 2 != length
                || text.Any(c => c is < 'À' or (>= 'α' and <= 'ω'))
                || !IsCommonChinese(stretch)
            )
                return false;
            any = true;
        }
        return any;
    }

    /// <summary>Pairs from GB 2312: its punctuation, full-width forms and characters.</summary>
    private static bool IsCommonChinese(ReadOnlySpan<byte> stretch)
    {
        for (int i = 0; i + 1 < stretch.Length; i += 2)
        {
            if (stretch[i] is not ((>= 0xA1 and <= 0xA3) or (>= 0xB0 and <= 0xF7)) || stretch[i + 1] < 0xA1)
                return false;
        }
        return stretch.Length % 2 == 0;
    }

    private static IEnumerable<(int Start, int Length, bool TouchesLetter)> HighStretches(byte[] bytes)
    {
        bool IsLetter(int i) => i >= 0 && i < bytes.Length && char.IsAsciiLetter((char)bytes[i]);
        for (int start = 0, end; start < bytes.Length; start = end + 1)
        {
            for (end = start; end < bytes.Length && bytes[end] > 127; )
                end++;
            if (end > start)
                yield return (start, end - start, IsLetter(start - 1) || IsLetter(end));
        }
    }
}
