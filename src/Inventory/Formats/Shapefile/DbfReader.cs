using System.Globalization;
using System.Text;
using Inventory.Diagnostics;
using Inventory.Formats.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Inventory.Formats.Shapefile;

/// <summary>The attribute table of a Shapefile (dBASE III), with every value as text.</summary>
internal static class DbfReader
{
    private const string Remedy =
        "State the table's encoding beside the file's name in the recipe, as in encoding = \"gb18030\".";

    /// <summary>One entry a row, null where the row is marked as deleted.</summary>
    public static List<Dictionary<string, string>?> Read(
        byte[] dbf,
        string file,
        string? statedEncoding,
        ProblemList problems
    )
    {
        InputException Damaged() =>
            new(
                new Origin(file),
                "This is not an attribute table, or it is cut short. Export or download the Shapefile again."
            );
        if (dbf.Length < 32)
            throw Damaged();
        int count = ReadInt32LittleEndian(dbf.AsSpan(4)),
            first = ReadUInt16LittleEndian(dbf.AsSpan(8)),
            size = ReadUInt16LittleEndian(dbf.AsSpan(10));
        if (count < 0 || size < 1 || first + ((long)count * size) > dbf.Length)
            throw Damaged();
        if (count > Limits.TableRows)
            throw new InputException(
                new Origin(file),
                $"The table has more than {Limits.TableRows:N0} rows. Leave out what the inventory does not use."
            );

        // A field is described in 32 bytes: its name, at 11 its type, at 16 its width. A row starts with its deletion mark.
        var layout = new List<(int At, int Offset, int Width)>();
        int width = 1;
        for (int at = 32; at + 32 <= first && dbf[at] != '\r'; width += dbf[at + 16], at += 32)
            layout.Add((at, width, dbf[at + 16]));
        if (width > size)
            throw Damaged();

        IEnumerable<(int, int)> Texts() =>
            layout
                .Select(f => (f.At, 11))
                .Concat(
                    layout
                        .Where(f => dbf[f.At + 11] == 'C')
                        .SelectMany(f =>
                            Enumerable.Range(0, count).Select(i => (first + (i * size) + f.Offset, f.Width))
                        )
                );
        var encoding = statedEncoding is null ? Guess(dbf, Texts(), file, problems) : Named(statedEncoding, file);
        var decoder = encoding.GetDecoder();
        char[] letters = new char[512];
        string Text(int at, int length, int row)
        {
            try
            {
                // Writers cut text at the field's width, even within a character. Not flushing leaves that stump out.
                decoder.Reset();
                return new string(letters.AsSpan(0, decoder.GetChars(Trimmed(dbf, at, length), letters, flush: false)));
            }
            catch (DecoderFallbackException)
            {
                throw new InputException(
                    new Origin(row > 0 ? $"{file}, feature {row}" : file),
                    $"This is not valid {encoding.WebName} text. {Remedy}"
                );
            }
        }

        var fields = layout.ConvertAll(f =>
            (Name: Text(f.At, 11, 0), IsNumber: dbf[f.At + 11] is (byte)'N' or (byte)'F', f.Offset, f.Width)
        );
        fields.RemoveAll(f => f.Width == 0);
        var rows = new List<Dictionary<string, string>?>(count);
        for (int i = 0, at = first; i < count; i++, at += size)
        {
            var row = dbf[at] == '*' ? null : new Dictionary<string, string>(fields.Count);
            foreach (var field in row is null ? [] : fields)
                row![field.Name] =
                    Text(at + field.Offset, field.Width, i + 1) is var text && field.IsNumber ? Number(text) : text;
            rows.Add(row);
        }
        return rows;
    }

    /// <summary>110000.000 and 1.10000000000e+005 are the id 110000. Asterisks stand for no value.</summary>
    private static string Number(string text) =>
        text.StartsWith('*') ? ""
        : text.AsSpan().ContainsAny(".eE") && double.TryParse(text, CultureInfo.InvariantCulture, out double value)
            ? value.ToString(CultureInfo.InvariantCulture)
        : text;

    private static ReadOnlySpan<byte> Trimmed(byte[] dbf, int at, int length) =>
        dbf.AsSpan(at, dbf.AsSpan(at, length).IndexOf((byte)0) is >= 0 and var end ? end : length).Trim((byte)' ');

    /// <summary>A .cpg may give a bare code page: "936", "ANSI 1252", "88591".</summary>
    private static Encoding Named(string name, string file)
    {
        string page = name.ToUpperInvariant()
            .Replace("ANSI", "", StringComparison.Ordinal)
            .Replace("OEM", "", StringComparison.Ordinal)
            .Replace("CP", "", StringComparison.Ordinal)
            .Trim();
        return TextDecoding.Named(
            page switch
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
            },
            file
        );
    }

    /// <summary>The header's language byte is trusted only for Chinese, because most writers put "ANSI" there whatever the text is.</summary>
    private static Encoding Guess(
        byte[] dbf,
        IEnumerable<(int At, int Length)> texts,
        string file,
        ProblemList problems
    )
    {
        using var sample = new MemoryStream();
        bool utf8 = true;
        foreach (var (at, length) in texts)
        {
            var text = Trimmed(dbf, at, length);
            if (Ascii.IsValid(text))
                continue;
            utf8 &=
                System.Text.Unicode.Utf8.ToUtf16(
                    text,
                    new char[text.Length],
                    out _,
                    out _,
                    replaceInvalidSequences: false,
                    isFinalBlock: text.Length < length
                ) != System.Buffers.OperationStatus.InvalidData;
            sample.Write(text);
            sample.WriteByte((byte)'\n');
        }
        if (utf8 && !EncodingEvidence.IsChineseThatPassesForUtf8(sample.ToArray()))
            return TextDecoding.Named("utf-8", file);
        if (dbf[29] is 0x4D or 0x7A)
            return TextDecoding.Named("gb18030", file);
        string guess = EncodingEvidence.Legacy(sample.ToArray())
            ?? throw new InputException(
                new Origin(file),
                $"The table is not UTF-8, has no .cpg file, and its bytes do not tell which encoding it has. {Remedy}"
            );
        problems.Warn(
            new Origin(file),
            $"The table is not UTF-8 and has no .cpg file, and was read as {guess}. To confirm that, put encoding = \"{guess}\" beside the file's name in the recipe."
        );
        return TextDecoding.Named(guess, file);
    }
}
