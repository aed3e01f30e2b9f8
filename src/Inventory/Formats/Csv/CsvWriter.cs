using System.Buffers;
using System.Globalization;
using System.Text;

namespace Inventory.Formats.Csv;

/// <summary>Writes RFC 4180 CSV in UTF-8 with LF line ends, and numbers that read back to the same bits.</summary>
internal sealed class CsvWriter : IDisposable
{
    private const int BufferSize = 1 << 16;
    private const int LongestNumber = 32;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly StreamWriter _writer;
    private bool _inRow;

    public CsvWriter(Stream stream, params string[] header)
    {
        _writer = new StreamWriter(stream, new UTF8Encoding(false), BufferSize, leaveOpen: true);
        foreach (string name in header)
            Text(name);

        EndRow();
    }

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    public CsvWriter Text(string text)
    {
        bool looksLikeFormula = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        string inert = looksLikeFormula ? "'" + text : text;

        StartCell();
        _writer.Write(inert.AsSpan().ContainsAny(NeedQuotes) ? Quoted(inert) : inert);
        return this;
    }

    /// <summary>Null leaves the cell blank.</summary>
    public CsvWriter Number(double? number)
    {
        StartCell();
        if (number is not { } value)
            return this;

        double withoutNegativeZero = value + 0.0;
        Span<char> digits = stackalloc char[LongestNumber];
        if (withoutNegativeZero.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture))
            _writer.Write(digits[..length]);

        return this;
    }

    public void EndRow()
    {
        _writer.Write('\n');
        _inRow = false;
    }

    public void Dispose() => _writer.Dispose();

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private void StartCell()
    {
        if (_inRow)
            _writer.Write(',');

        _inRow = true;
    }
}
