using System.Globalization;
using System.Text;
using Inventory.Diagnostics;

namespace Inventory.Formats.Shapefile;

/// <summary>The attribute table of a Shapefile (dBASE III), with every value as text.</summary>
internal sealed class DbfReader(DbfTable table, Encoding encoding, string file)
{
    /// <summary>A field has at most 255 bytes, and none of them gives more than two chars.</summary>
    private readonly char[] _chars = new char[512];
    private readonly Decoder _decoder = encoding.GetDecoder();

    /// <summary>The values of each row by the names of their fields; null where the row is marked as deleted.</summary>
    public static List<Dictionary<string, string>?> Read(
        byte[] dbf,
        string file,
        string? statedEncoding,
        ProblemList problems
    )
    {
        var table = new DbfTable(dbf, file);
        var encoding = statedEncoding is null
            ? DbfEncoding.Guess(table, file, problems)
            : DbfEncoding.Named(statedEncoding, file);
        return new DbfReader(table, encoding, file).ReadRows();
    }

    /// <summary>110000.000 and 1.10000000000e+005 are the id 110000. Asterisks stand for no value.</summary>
    private static string PlainNumber(string text)
    {
        if (text.StartsWith('*'))
            return "";

        if (text.AsSpan().ContainsAny(".eE") && double.TryParse(text, CultureInfo.InvariantCulture, out double value))
            return value.ToString(CultureInfo.InvariantCulture);

        return text;
    }

    private List<Dictionary<string, string>?> ReadRows()
    {
        var names = table.Fields.ConvertAll(field => Decode(field.NameBytes.Span, feature: null));
        var rows = new List<Dictionary<string, string>?>(table.RowCount);
        for (int row = 0; row < table.RowCount; row++)
            rows.Add(table.IsDeleted(row) ? null : ReadRow(row, names));

        return rows;
    }

    private Dictionary<string, string> ReadRow(int row, List<string> names)
    {
        var values = new Dictionary<string, string>(names.Count);
        for (int i = 0; i < names.Count; i++)
        {
            var field = table.Fields[i];
            if (field.Width == 0)
                continue;

            string text = Decode(table.Value(row, field).Span, feature: row + 1);
            values[names[i]] = field.IsNumber ? PlainNumber(text) : text;
        }
        return values;
    }

    private string Decode(ReadOnlySpan<byte> padded, int? feature)
    {
        try
        {
            // Writers cut text at the field's width, even within a character. Not flushing leaves that stump out.
            _decoder.Reset();
            int length = _decoder.GetChars(DbfTable.Unpadded(padded), _chars, flush: false);
            return new string(_chars, 0, length);
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(
                new Origin(feature is null ? file : $"{file}, feature {feature}"),
                $"This is not valid {encoding.WebName} text. {DbfEncoding.Remedy}"
            );
        }
    }
}
