using System.Text;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Space.Rasters;

/// <summary>The keywords at the top of an Esri ASCII grid, in any order and case.</summary>
internal sealed partial class AsciiHeader
{
    private const int MostBytes = 4096;
    private const double DefaultNoData = -9999;

    private static readonly string[] Keywords =
    [
        "ncols",
        "nrows",
        "xllcorner",
        "yllcorner",
        "xllcenter",
        "yllcenter",
        "cellsize",
        "dx",
        "dy",
        "nodata_value",
    ];

    private readonly Dictionary<string, double> _values = [];
    private readonly string _name;

    public AsciiHeader(Stream stream, string name)
    {
        _name = name;
        byte[] start = ReadStart(stream);

        // Latin-1 has one character for each byte, so places in the text are places in the file.
        string text = Encoding.Latin1.GetString(start);
        Length = start.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        while (KeywordAt(text, Length) is { } pair)
        {
            var keyword = pair.Groups["keyword"];
            int line = text.AsSpan(0, keyword.Index).Count('\n') + 1;
            Add(keyword.Value, pair.Groups["value"].Value, new Origin(name, line));
            Length += pair.Length;
        }

        Columns = RasterAxes.PixelCount(Required("ncols"), name);
        Rows = RasterAxes.PixelCount(Required("nrows"), name);
    }

    /// <summary>In bytes.</summary>
    public int Length { get; }

    public int Columns { get; }

    public int Rows { get; }

    public double NoData => _values.GetValueOrDefault("nodata_value", DefaultNoData);

    /// <summary>Whether a file that starts with these bytes is such a grid, even one saved as UTF-16.</summary>
    public static bool IsOne(ReadOnlySpan<byte> start)
    {
        string text = Encoding.Latin1.GetString(start).Replace("\0", "", StringComparison.Ordinal);
        return FirstLine().IsMatch(text);
    }

    public RasterAxes Axes() => RasterAxes.OnGlobe(Edges('x', Columns), Edges('y', Rows), _name);

    /// <summary>Null where the pixels start. The first of them may be a word too, such as NaN.</summary>
    private static Match? KeywordAt(string text, int position)
    {
        var pair = KeywordAndValue().Match(text, position);
        bool isKeyword = pair.Success && RasterNumber.Parse(pair.Groups["keyword"].Value) is null;
        return isKeyword ? pair : null;
    }

    private byte[] ReadStart(Stream stream)
    {
        byte[] start = new byte[MostBytes];
        int read = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        bool isUtf16 = start.AsSpan(0, Math.Min(read, 16)).Contains((byte)0);
        if (isUtf16)
            throw RasterError.In(_name, "This Esri ASCII grid is saved as UTF-16. Save it as UTF-8 or plain text.");
        return start[..read];
    }

    private void Add(string written, string value, Origin origin)
    {
        string keyword = written.ToLowerInvariant().Replace("centre", "center", StringComparison.Ordinal);
        if (!Keywords.Contains(keyword))
        {
            throw new InputException(
                origin,
                $"{Wording.Quote(written)} is neither a number nor a keyword of an Esri ASCII grid. "
                    + Wording.Suggest(keyword, Keywords)
            );
        }

        if (RasterNumber.Parse(value) is not { } number)
            throw new InputException(origin, $"{keyword} needs a number, not {Wording.Quote(value)}.");

        if (!_values.TryAdd(keyword, number))
            throw new InputException(origin, $"{keyword} is given twice. Remove one.");
    }

    private double[] Edges(char axis, int count)
    {
        double step = _values.TryGetValue($"d{axis}", out double ownStep) ? ownStep : Required("cellsize");
        if (!(step > 0))
            throw RasterError.In(_name, $"The cell size is {Wording.Number(step)}. It must be above 0.");

        return _values.TryGetValue($"{axis}llcenter", out double centre)
            ? PixelEdges.FromStep(centre, PixelEdges.AtCentre, step, count)
            : PixelEdges.FromStep(Required($"{axis}llcorner"), PixelEdges.AtEdge, step, count);
    }

    private double Required(string keyword)
    {
        if (_values.TryGetValue(keyword, out double value))
            return value;

        throw RasterError.In(
            _name,
            $"The header has no {keyword}. "
                + "An Esri ASCII grid starts with ncols, nrows, xllcorner, yllcorner and cellsize."
        );
    }

    [GeneratedRegex(@"\G\s*(?<keyword>[A-Za-z]\S*)\s+(?<value>\S+)")]
    private static partial Regex KeywordAndValue();

    /// <summary>Any byte order mark, a keyword, and the start of a number.</summary>
    [GeneratedRegex(
        @"\A[\xEF\xBB\xBF\xFE\xFF]*\s*(ncols|nrows|[xy]llc(orner|enter|entre)|cellsize|nodata_value)[ \t]+[-+.0-9]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FirstLine();
}
