using System.Text;
using System.Text.Unicode;
using Inventory.Diagnostics;

namespace Inventory.Formats.Text;

/// <summary>From bytes to text, without ever replacing a character silently.</summary>
internal static class TextDecoding
{
    private const string TableRemedy =
        "Save the file as UTF-8, or state its encoding in the recipe, as in encoding = \"gb18030\" under [tables].";

    /// <summary>For formats that are Unicode by definition, such as TOML and JSON.</summary>
    public static string Unicode(byte[] bytes, string file)
    {
        var form = UnicodeForm.ShownBy(bytes) ?? UnicodeForm.PlainUtf8;
        return Decode(bytes, form.MarkBytes, form.Encoding, file, "Save the file as UTF-8.");
    }

    /// <summary>
    /// For files whose keys and numbers are ASCII, such as namelists, where other bytes stand only in comments and
    /// titles.
    /// </summary>
    public static string OfCodes(byte[] bytes)
    {
        try
        {
            return Unicode(bytes, file: "");
        }
        catch (InputException)
        {
            return Encoding.Latin1.GetString(bytes);
        }
    }

    /// <summary>For tables: a byte-order mark decides, then the stated encoding, then the bytes themselves.</summary>
    public static string OfTable(byte[] bytes, string file, string? stated, ProblemList problems)
    {
        if (UnicodeForm.ShownBy(bytes) is { } form)
            return Decode(bytes, form.MarkBytes, form.Encoding, file, TableRemedy);

        // A name that is not known is refused even where the bytes make it needless.
        var statedEncoding = stated is null ? null : Named(stated, file);
        if (IsUtf8(bytes))
            return UnicodeForm.PlainUtf8.Encoding.GetString(bytes);

        var encoding = statedEncoding ?? Guess(bytes, file, problems);
        return Decode(bytes, skip: 0, encoding, file, TableRemedy);
    }

    /// <summary>An encoding that throws on bytes that it has no character for.</summary>
    public static Encoding Named(string name, string file)
    {
        string usual = name.ToLowerInvariant() switch
        {
            "gbk" or "gb2312" or "cp936" => "gb18030",
            "cp1252" or "latin1" or "latin-1" => "windows-1252",
            "utf8" => "utf-8",
            _ => name,
        };

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(usual, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                new Origin(file),
                $"{Wording.Quote(name)} is not a known encoding. "
                    + "Use utf-8, utf-16, gb18030, windows-1252 or another IANA name."
            );
        }
    }

    private static bool IsUtf8(byte[] bytes) =>
        Ascii.IsValid(bytes) || (Utf8.IsValid(bytes) && !EncodingEvidence.IsChineseThatPassesForUtf8(bytes));

    private static Encoding Guess(byte[] bytes, string file, ProblemList problems)
    {
        if (EncodingEvidence.LegacyEncoding(bytes) is not { } guess)
        {
            int firstBeyondAscii = bytes.AsSpan().IndexOfAnyExceptInRange((byte)0, (byte)127);
            throw new InputException(
                LineOf(bytes, firstBeyondAscii, file),
                $"The file is not UTF-8, and its bytes do not tell which encoding it has. {TableRemedy}"
            );
        }

        problems.Warn(
            WarningCode.GuessedEncoding,
            new Origin(file),
            $"The file is not UTF-8, and was read as {guess}. "
                + $"To confirm that, put encoding = \"{guess}\" under [tables] in the recipe."
        );
        return Named(guess, file);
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

    private static Origin LineOf(byte[] bytes, int offset, string file)
    {
        var before = bytes.AsSpan(0, Math.Clamp(offset, 0, bytes.Length));
        return new Origin(file, 1 + before.Count((byte)'\n'));
    }
}
