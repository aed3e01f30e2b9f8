using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Formats.Text;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Reads SMOKE's GSPRO, GSREF and GSCNV: fields by position, parted by commas, semicolons or blanks.</summary>
internal static partial class SmokeFiles
{
    private const int WeightField = 12;

    public static List<SmokeSplit> Gspro(byte[] bytes, string file) => Read(bytes, file, (fields, at) =>
        {
            Need(
                fields,
                6,
                at,
                "GSPRO has a profile, a pollutant, a species, a split factor, a divisor and a mass fraction"
            );
            var (split, divisor, mass) = (Number(fields, 3, at), Number(fields, 4, at), Number(fields, 5, at));
            return divisor > 1e-9
                ? new SmokeSplit(fields[0], fields[1], new ProfileShare(fields[2], mass, split / divisor), at)
                : throw new InputException(at, "The divisor, in field 5, must be above zero.");
        });

    /// <summary>Lines for one facility, MACT code or SIC are passed over: no source here has those.</summary>
    public static List<SmokeReference> Gsref(byte[] bytes, string file) => Read(bytes, file, (fields, at) =>
        {
            static string Code(string text) => text == "-9" ? "" : text.TrimStart('0');
            string region = Code(fields.ElementAtOrDefault(3) ?? "");
            if (
                fields.Length < 3
                || fields[1].Length == 0
                || !Code(fields[0]).All(char.IsAsciiLetterOrDigit)
                || !region.All(char.IsAsciiDigit)
            )
                throw new InputException(
                    at,
                    "A line of GSREF has an SCC, a profile, a pollutant and perhaps a region's digits. Check that this is such a file, and put # before titles and notes."
                );
            return fields.Take(WeightField).Skip(4).Any(f => Code(f).Length > 0)
                ? null
                : new SmokeReference(
                    Code(fields[0]),
                    fields[1],
                    Code(fields[2]),
                    region,
                    fields.ElementAtOrDefault(WeightField) is { Length: > 0 } ? Number(fields, WeightField, at) : null,
                    at
                );
        });

    /// <summary>The grams of TOG for a gram of VOC, by profile. EPA writes 0 for a profile that has no VOC.</summary>
    public static IEnumerable<(string Profile, double Factor)> Gscnv(byte[] bytes, string file) =>
        Read(bytes, file, (fields, at) =>
            {
                Need(fields, 4, at, "GSCNV has two pollutants, a profile and a factor");
                return Number(fields, 3, at) is > 0 and var factor && fields is ["VOC", "TOG", ..]
                    ? Tuple.Create(fields[2], factor)
                    : null;
            })
            .Select(t => t.ToValueTuple());

    private static List<T> Read<T>(byte[] bytes, string file, Func<string[], Origin, T?> read)
        where T : class
    {
        var (rows, number, any) = (new List<T>(), 0, false);
        foreach (var raw in TextDecoding.OfCodes(bytes).AsSpan().EnumerateLines())
        {
            var at = new Origin(file, ++number);
            string line = Folding.Plain(raw.ToString()).ToUpperInvariant();
            if (line.StartsWith("#BY FIPS", StringComparison.Ordinal))
                throw new InputException(
                    at,
                    "Only factors by profile are read. Use a GSCNV file that is headed #BY PROFILE."
                );
            if (line.TrimStart('"') is [] or ['#' or '/' or '\x1a', ..])
                continue;
            string[] fields =
            [
                .. Field().Matches(line.Split('!')[0].TrimEnd()).Select(m => m.Groups["text"].Value.Trim()),
            ];
            if (Array.TrueForAll(fields, f => f.Length == 0))
                continue;
            any = true;
            if (read(fields, at) is { } row)
                rows.Add(row);
        }
        return any
            ? rows
            : throw new InputException(
                new Origin(file),
                "The file has no lines but comments. Check that it is the right one."
            );
    }

    private static void Need(string[] fields, int count, Origin at, string layout)
    {
        if (fields.Length < count || fields.Take(count).Any(f => f.Length == 0))
            throw new InputException(
                at,
                $"A line of {layout}. Check that this is such a file, and put # before titles and notes."
            );

        // A decimal comma would part a number into two fields, and shift the rest.
        if (fields.ElementAtOrDefault(count) is [>= '0' and <= '9', ..])
            throw new InputException(
                at,
                $"A line of {layout}, and this one has more numbers. Write decimals with a point."
            );
    }

    private static double Number(string[] fields, int index, Origin at) =>
        double.TryParse(
            fields[index].Replace('D', 'E'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        ) && number is >= 0 and < 1e9
            ? number
            : throw new InputException(
                at,
                $"Field {index + 1} must be a number from zero up, with a decimal point, and is {Wording.Quote(fields[index])}. Correct it, or put # before the line."
            );

    [GeneratedRegex("""\G(?!$)(?:"(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>[^\s,;]*))\s*[,;]?\s*""")]
    private static partial Regex Field();
}
