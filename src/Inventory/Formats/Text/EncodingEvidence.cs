using System.Text;

namespace Inventory.Formats.Text;

/// <summary>
/// Tells GB18030 from Windows-1252 by the shape of words, which works for a table with a single name in it, where
/// statistics fail: Chinese characters are pairs of high bytes that stand together, and accented letters stand alone
/// among plain ones.
/// </summary>
internal static class EncodingEvidence
{
    /// <summary>The name of the encoding; null if the evidence is weak or mixed.</summary>
    public static string? LegacyEncoding(byte[] bytes)
    {
        int chinese = 0;
        int western = 0;
        int unclear = 0;
        foreach (var stretch in HighStretches(bytes))
        {
            if (LooksChinese(stretch))
                chinese += stretch.Length / 2;
            else if (LooksWestern(stretch))
                western++;
            else
                unclear++;
        }

        if (chinese > 2 * (western + unclear))
            return "gb18030";

        return western > 4 * (chinese + unclear) ? "windows-1252" : null;
    }

    /// <summary>
    /// A few Chinese words are valid UTF-8 by accident: 原煤 (raw coal) reads as "ԭú", letters that make no word.
    /// </summary>
    public static bool IsChineseThatPassesForUtf8(byte[] bytes)
    {
        bool any = false;
        foreach (var stretch in HighStretches(bytes))
        {
            if (MayBeMeantAsUtf8(stretch) || !IsCommonChinese(stretch.Bytes))
                return false;

            any = true;
        }
        return any;
    }

    /// <summary>A single pair beside a plain letter is more likely two accented letters.</summary>
    private static bool LooksChinese(HighStretch stretch)
    {
        bool longEnough = stretch.Length > 2 || (stretch.Length == 2 && !stretch.TouchesLetter);
        return longEnough && IsCommonChinese(stretch.Bytes);
    }

    /// <summary>Accented letters within a word, or a sign such as ° or × anywhere.</summary>
    private static bool LooksWestern(HighStretch stretch)
    {
        var bytes = stretch.Bytes;
        bool isSign = bytes[0] is < (byte)'À' or (byte)'×';
        bool isUtf8Pair = bytes is [>= 0xC2 and <= 0xDF, < 0xC0];
        return bytes.Length <= 2 && (stretch.TouchesLetter || isSign) && !isUtf8Pair;
    }

    private static bool MayBeMeantAsUtf8(HighStretch stretch)
    {
        if (stretch.TouchesLetter || stretch.TouchesSpace)
            return true;

        string text = Encoding.UTF8.GetString(stretch.Bytes);
        bool isAllPairs = text.Length * 2 == stretch.Length;
        bool hasSignOrGreek = text.Any(c => c is < 'À' or (>= 'α' and <= 'ω'));
        return !isAllPairs || hasSignOrGreek || IsWordInOneScript(text);
    }

    /// <summary>From Greek on, the letters of one script share a block of 128 code points.</summary>
    private static bool IsWordInOneScript(string text)
    {
        const char StartOfGreek = '\u0370';
        return text.Length > 1 && text.All(c => c >= StartOfGreek && c / 128 == text[0] / 128);
    }

    /// <summary>Pairs from GB 2312: its punctuation, full-width forms and characters.</summary>
    private static bool IsCommonChinese(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0; i + 1 < bytes.Length; i += 2)
        {
            bool isLeadByte = bytes[i] is (>= 0xA1 and <= 0xA3) or (>= 0xB0 and <= 0xF7);
            if (!isLeadByte || bytes[i + 1] < 0xA1)
                return false;
        }
        return bytes.Length % 2 == 0;
    }

    private static IEnumerable<HighStretch> HighStretches(byte[] bytes)
    {
        int start = 0;
        while (start < bytes.Length)
        {
            int end = start;
            while (end < bytes.Length && !Ascii.IsValid(bytes[end]))
                end++;

            if (end > start)
                yield return new HighStretch(bytes, start, end);

            start = end + 1;
        }
    }

    /// <summary>Bytes beyond ASCII that stand together in a file.</summary>
    private readonly struct HighStretch(byte[] file, int start, int end)
    {
        public int Length => end - start;

        public ReadOnlySpan<byte> Bytes => file.AsSpan(start, Length);

        public bool TouchesLetter => char.IsAsciiLetter(Before) || char.IsAsciiLetter(After);

        public bool TouchesSpace => Before == ' ' || After == ' ';

        private char Before => start > 0 ? (char)file[start - 1] : '\0';

        private char After => end < file.Length ? (char)file[end] : '\0';
    }
}
