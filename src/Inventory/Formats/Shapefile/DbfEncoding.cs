using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Inventory.Diagnostics;
using Inventory.Formats.Text;

namespace Inventory.Formats.Shapefile;

/// <summary>The encoding of an attribute table, from its name or else from the table's bytes.</summary>
internal static class DbfEncoding
{
    public const string Remedy =
        "State the table's encoding beside the file's name in the recipe, as in encoding = \"gb18030\".";

    /// <summary>A .cpg may give a bare code page: "936", "ANSI 1252", "88591".</summary>
    public static Encoding Named(string name, string file)
    {
        string page = name.ToUpperInvariant()
            .Replace("ANSI", "", StringComparison.Ordinal)
            .Replace("OEM", "", StringComparison.Ordinal)
            .Replace("CP", "", StringComparison.Ordinal)
            .Trim();
        string usual = page switch
        {
            "65001" => "utf-8",
            "936" => "gb18030",
            "932" => "shift_jis",
            "949" => "ks_c_5601-1987",
            "950" => "big5",
            "874" or ['1', '2', '5', _] => "windows-" + page,
            ['8', '8', '5', '9', .. var part] => "iso-8859-" + part.TrimStart('-', '_'),
            [>= '0' and <= '9', _, _] => "ibm" + page,
            _ => name,
        };
        return TextDecoding.Named(usual, file);
    }

    public static Encoding Guess(DbfTable table, string file, ProblemList problems)
    {
        var sample = SampleOf(table);
        if (sample.IsValidUtf8 && !EncodingEvidence.IsChineseThatPassesForUtf8(sample.Lines))
            return TextDecoding.Named("utf-8", file);

        // The header is trusted only for Chinese, because most writers put "ANSI" there whatever the text is.
        if (table.ClaimsChinese)
            return TextDecoding.Named("gb18030", file);

        if (EncodingEvidence.LegacyEncoding(sample.Lines) is not { } guess)
        {
            throw new InputException(
                new Origin(file),
                $"The table is not UTF-8, has no .cpg file, and its bytes do not tell which encoding it has. {Remedy}"
            );
        }

        problems.Warn(
            WarningCode.GuessedEncoding,
            new Origin(file),
            $"The table is not UTF-8 and has no .cpg file, and was read as {guess}. "
                + $"To confirm that, put encoding = \"{guess}\" beside the file's name in the recipe."
        );
        return TextDecoding.Named(guess, file);
    }

    private static TextSample SampleOf(DbfTable table)
    {
        using var lines = new MemoryStream();
        bool isValidUtf8 = true;
        foreach (var padded in table.Texts())
        {
            var text = DbfTable.Unpadded(padded.Span);
            if (Ascii.IsValid(text))
                continue;

            isValidUtf8 &= IsUtf8(text, mayBeCut: text.Length == padded.Length);
            lines.Write(text);
            lines.WriteByte((byte)'\n');
        }
        return new TextSample(lines.ToArray(), isValidUtf8);
    }

    /// <summary>A text that fills its field may have been cut within a character.</summary>
    private static bool IsUtf8(ReadOnlySpan<byte> text, bool mayBeCut)
    {
        char[] chars = new char[text.Length];
        var status = Utf8.ToUtf16(text, chars, out _, out _, replaceInvalidSequences: false, isFinalBlock: !mayBeCut);
        return status != OperationStatus.InvalidData;
    }

    /// <summary>The texts of a table that go beyond ASCII, one to a line.</summary>
    private sealed record TextSample(byte[] Lines, bool IsValidUtf8);
}
