using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>The keywords at the top of an Esri ASCII grid, in any order and case.</summary>
internal sealed partial class AsciiHeader
{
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
        byte[] start = new byte[4096];
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        if (start.AsSpan(0, Math.Min(start.Length, 16)).Contains((byte)0))
            throw new InputException(
                new Origin(name),
                "This Esri ASCII grid is saved as UTF-16. Save it as UTF-8 or plain text."
            );
        string text = Encoding.Latin1.GetString(start);
        Length = start.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0;
        while (Pair().Match(text, Length) is { Success: true } pair && Number(pair.Groups[1].Value) is null)
        {
            var origin = new Origin(name, text.AsSpan(0, pair.Groups[1].Index).Count('\n') + 1);
            string keyword = pair.Groups[1]
                    .Value.ToLowerInvariant()
                    .Replace("centre", "center", StringComparison.Ordinal),
                value = pair.Groups[2].Value;
            if (!Keywords.Contains(keyword))
                throw new InputException(
                    origin,
                    $"{Wording.Quote(pair.Groups[1].Value)} is neither a number nor a keyword of an Esri ASCII grid. {Wording.Suggest(keyword, Keywords)}"
                );
            if (
                !_values.TryAdd(
                    keyword,
                    Number(value)
                        ?? throw new InputException(origin, $"{keyword} needs a number, not {Wording.Quote(value)}.")
                )
            )
                throw new InputException(origin, $"{keyword} is given twice. Remove one.");
            Length += pair.Length;
        }
        (Columns, Rows) = (PixelEdges.Count(Need("ncols"), name), PixelEdges.Count(Need("nrows"), name));
    }

    /// <summary>In bytes.</summary>
    public int Length { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>The format's default is -9999.</summary>
    public double NoData => _values.GetValueOrDefault("nodata_value", -9999);

    public static bool IsOne(ReadOnlySpan<byte> start) =>
        FirstLine().IsMatch(Encoding.Latin1.GetString(start).Replace("\0", "", StringComparison.Ordinal));

    /// <summary>A comma is a decimal mark, as some desktop programs write it; the format never marks thousands.</summary>
    public static double? Number(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;

    public (Axis Lon, Axis Lat) Place() => PixelEdges.OnGlobe(Edges('x', Columns), Edges('y', Rows), _name);

    private double[] Edges(char axis, int count)
    {
        double step = _values.TryGetValue($"d{axis}", out double own) ? own : Need("cellsize");
        if (!(step > 0))
            throw new InputException(
                new Origin(_name),
                $"The cell size is {Wording.Number(step)}. It must be above 0."
            );
        return _values.TryGetValue($"{axis}llcenter", out double centre)
            ? PixelEdges.FromStep(centre, 0.5, step, count)
            : PixelEdges.FromStep(Need($"{axis}llcorner"), 0, step, count);
    }

    private double Need(string keyword) =>
        _values.TryGetValue(keyword, out double value)
            ? value
            : throw new InputException(
                new Origin(_name),
                $"The header has no {keyword}. An Esri ASCII grid starts with ncols, nrows, xllcorner, yllcorner and cellsize."
            );

    [GeneratedRegex(@"\G\s*([A-Za-z]\S*)\s+(\S+)")]
    private static partial Regex Pair();

    [GeneratedRegex(
        @"\A[\xEF\xBB\xBF\xFE\xFF]*\s*(ncols|nrows|[xy]llc(orner|enter|entre)|cellsize|nodata_value)[ \t]+[-+.0-9]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex FirstLine();
}
