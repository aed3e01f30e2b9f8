using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Formats.Text;

/// <summary>
/// Numbers as people type them. A text is read under each decimal mark, and is ambiguous if that gives two different
/// numbers.
/// </summary>
internal static partial class NumberText
{
    private const int LongestNumber = 64;

    /// <summary>An exponent goes with no grouping.</summary>
    private const string Ungrouped = @"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,4})?";

    /// <summary>1,234,567 or 1 234 567 or 1'234'567, with the same separator throughout.</summary>
    private const string GroupsOfThree = @"[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\1[0-9]{3})*";

    /// <summary>Groups of two before the last three: 12,34,567.</summary>
    private const string SouthAsianGroups = "[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}";

    private const string Grouped = $@"(?:{GroupsOfThree}|{SouthAsianGroups})(?:\.[0-9]+)?";

    /// <summary>
    /// Null unless the text is a number with this decimal mark, whose thousands, if it marks them, are grouped as
    /// thousands are.
    /// </summary>
    public static double? Read(string plain, char mark)
    {
        if (plain.Length > LongestNumber)
            return null;

        bool isSimple = !plain.AsSpan().ContainsAnyExcept(mark == '.' ? "0123456789." : "0123456789");
        if (isSimple)
            return Parse(plain, NumberStyles.AllowDecimalPoint);

        string withPoint = mark == '.' ? plain : string.Concat(plain.Select(SwapMarks));
        if (!NumberWithPoint().IsMatch(withPoint))
            return null;

        string ungrouped = string.Concat(withPoint.Where(c => c is not (',' or ' ' or '\'')));
        return Parse(ungrouped, NumberStyles.Float);
    }

    /// <summary>
    /// The one decimal mark under which the text is a number; null if it is one under both, or neither.
    /// </summary>
    public static char? Evidence(string plain) =>
        (Read(plain, '.'), Read(plain, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    private static double? Parse(string text, NumberStyles styles) =>
        double.TryParse(text, styles, CultureInfo.InvariantCulture, out double value) ? value : null;

    private static char SwapMarks(char c) =>
        c switch
        {
            ',' => '.',
            '.' => ',',
            _ => c,
        };

    [GeneratedRegex($@"^[+-]?(?:{Ungrouped}|{Grouped})\z")]
    private static partial Regex NumberWithPoint();
}
