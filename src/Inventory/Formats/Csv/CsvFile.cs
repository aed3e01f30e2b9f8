using System.Buffers;
using System.Globalization;
using System.Text;

namespace Inventory.Formats.Csv;

/// <summary>Writes RFC 4180 CSV in UTF-8 with LF line ends, and numbers that read back to the same bits.</summary>
internal sealed class CsvFile : IDisposable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly StreamWriter _writer;
    private bool _inRow;

    public CsvFile(Stream stream, params string[] header)
    {
        _writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        foreach (string name in header)
            Text(name);
        EndRow();
    }

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front.</summary>
    public CsvFile Text(string text)
    {
        Separate();
        if (text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..])
            text = "'" + text;
        _writer.Write(
            text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text
        );
        return this;
    }

    public CsvFile Number(double? number)
    {
        Separate();
        Span<char> digits = stackalloc char[32];
        if (
            number is { } value
            && (value + 0.0).TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture)
        )
            _writer.Write(digits[..length]);
        return this;
    }

    public void EndRow()
    {
        _writer.Write('\n');
        _inRow = false;
    }

    public void Dispose() => _writer.Dispose();

    private void Separate()
    {
        if (_inRow)
            _writer.Write(',');
        _inRow = true;
    }
}
