using System.Text;
using Inventory.Diagnostics;

namespace Inventory.Formats.Text;

/// <summary>From bytes to text, without ever replacing a character silently.</summary>
internal static class TextDecoding
{
    private static readonly Encoding Utf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);

    /// <summary>For formats that are Unicode by definition, such as TOML and JSON.</summary>
    public static string Unicode(byte[] bytes, string file)
    {
        var (encoding, skip) = Marked(bytes) ?? (Utf8, 0);
        return Decode(bytes, skip, encoding, file, "Save the file as UTF-8.");
    }

    /// <summary>For files whose keys and numbers are ASCII, such as namelists, where other bytes stand only in comments and titles.</summary>
    public static string OfCodes(byte[] bytes) =>
        new ProblemList().Try(() => Unicode(bytes, "")) ?? Encoding.Latin1.GetString(bytes);

    /// <summary>For tables: a byte-order mark decides, then the stated encoding, then the bytes themselves.</summary>
    public static string Any(byte[] bytes, string file, string? stated, ProblemList problems)
    {
        const string Remedy =
            "Save the file as UTF-8, or state its encoding in the recipe, as in encoding = \"gb18030\" under [tables].";
        if (Marked(bytes) is var (marked, skip))
            return Decode(bytes, skip, marked, file, Remedy);
        if (Ascii.IsValid(bytes) && stated is null)
            return Utf8.GetString(bytes);

        bool utf8 = System.Text.Unicode.Utf8.IsValid(bytes) && !EncodingEvidence.IsChineseThatPassesForUtf8(bytes);
        if (stated is not null)
        {
            var encoding = Named(stated, file);
            return Decode(bytes, 0, utf8 ? Utf8 : encoding, file, Remedy);
        }
        if (utf8)
            return Utf8.GetString(bytes);

        string guess = EncodingEvidence.Legacy(bytes)
            ?? throw new InputException(
                LineOf(bytes, bytes.AsSpan().IndexOfAnyExceptInRange((byte)0, (byte)127), file),
                $"The file is not UTF-8, and its bytes do not tell which encoding it has. {Remedy}"
            );
        problems.Warn(
            new Origin(file),
            $"The file is not UTF-8, and was read as {guess}. To confirm that, put encoding = \"{guess}\" under [tables] in the recipe."
        );
        return Decode(bytes, 0, Named(guess, file), file, Remedy);
    }

    /// <summary>An encoding that throws on bytes that it has no character for.</summary>
    public static Encoding Named(string name, string file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string usual = name.ToLowerInvariant() switch
            {
                "gbk" or "gb2312" or "cp936" => "gb18030",
                "cp1252" or "latin1" or "latin-1" => "windows-1252",
                "utf8" => "utf-8",
                _ => name,
            };
            return Encoding.GetEncoding(usual, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                new Origin(file),
                $"{Wording.Quote(name)} is not a known encoding. Use utf-8, utf-16, gb18030, windows-1252 or another IANA name."
            );
        }
    }

    /// <summary>By the byte-order mark or, for UTF-16 without one, by where the zero bytes stand.</summary>
    private static (Encoding Encoding, int Skip)? Marked(byte[] bytes)
    {
        int ZerosAt(int parity) => bytes.Take(2000).Where((b, i) => b == 0 && i % 2 == parity).Count();
        return bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
            _ when Math.Abs(ZerosAt(0) - ZerosAt(1)) * 10 > Math.Min(bytes.Length, 2000) => (
                new UnicodeEncoding(ZerosAt(0) > ZerosAt(1), false, true),
                0
            ),
            _ => null,
        };
    }

    private static string Decode(byte[] bytes, int skip, Encoding encoding, string file, string remedy)
    {
        try
        {
            return encoding.GetString(bytes, skip, bytes.Length - skip);
        }
        catch (DecoderFallbackException e)
        {
            throw new InputException(
                LineOf(bytes, skip + e.Index, file),
                $"This line is not valid {encoding.WebName} text. {remedy}"
            );
        }
    }

    private static Origin LineOf(byte[] bytes, int offset, string file) =>
        new(file, 1 + bytes.AsSpan(0, Math.Clamp(offset, 0, bytes.Length)).Count((byte)'\n'));
}
