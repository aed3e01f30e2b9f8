using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry.Smoke;

/// <summary>A line of one of SMOKE's files: fields by position, parted by commas, semicolons or blanks.</summary>
/// <param name="Fields">In capitals.</param>
/// <param name="Origin">The file and the line.</param>
internal sealed partial record SmokeLine(string[] Fields, Origin Origin)
{
    private const double LargestNumber = 1e9;

    /// <summary>What DOS programs put at the end of a file.</summary>
    private const char EndOfFile = '\x1a';

    public RowId Row { get; init; }

    /// <summary>Blank beyond the last field.</summary>
    public string this[int index] => index < Fields.Length ? Fields[index] : "";

    /// <summary>Null for a comment, a heading between slashes, or a line with nothing in it.</summary>
    public static SmokeLine? Parse(string raw, Origin origin)
    {
        string text = Folding.Plain(raw).ToUpperInvariant();
        if (text.StartsWith("#BY FIPS", StringComparison.Ordinal))
        {
            throw new InputException(
                origin,
                "Only factors by profile are read. Use a GSCNV file that is headed #BY PROFILE."
            );
        }

        if (text.TrimStart('"') is [] or ['#' or '/' or EndOfFile, ..])
            return null;

        string beforeComment = text.Split('!')[0].TrimEnd();
        string[] fields = [.. Field().Matches(beforeComment).Select(match => match.Groups["text"].Value.Trim())];
        return Array.TrueForAll(fields, field => field.Length == 0) ? null : new SmokeLine(fields, origin);
    }

    /// <param name="count">The fields that must be filled in.</param>
    /// <param name="layout">For messages: the kind of file, and what its lines have.</param>
    public void Require(int count, string layout)
    {
        if (Fields.Length < count || Fields.Take(count).Contains(""))
            throw NotLike(layout);

        // A decimal comma would part a number into two fields, and shift the rest.
        if (this[count] is [>= '0' and <= '9', ..])
        {
            throw new InputException(
                Origin,
                $"A line of {layout}, and this one has more numbers. Write decimals with a point."
            );
        }
    }

    public InputException NotLike(string layout) =>
        new(Origin, $"A line of {layout}. Check that this is such a file, and put # before titles and notes.");

    /// <summary>Fortran may write D for the E of an exponent.</summary>
    public double Number(int index)
    {
        string text = this[index].Replace('D', 'E');
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isNumber && number is >= 0 and < LargestNumber)
            return number;

        throw new InputException(
            Origin,
            $"Field {index + 1} must be a number from zero up, with a decimal point, "
                + $"and is {Wording.Quote(this[index])}. Correct it, or put # before the line."
        );
    }

    [GeneratedRegex("""\G(?!$)(?:"(?<text>[^"]*)"|'(?<text>[^']*)'|(?<text>[^\s,;]*))\s*[,;]?\s*""")]
    private static partial Regex Field();
}
