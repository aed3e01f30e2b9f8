using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Formats.Text;

/// <summary>Numbers as people type them. A text is read under each decimal mark, and is ambiguous if that gives two different numbers.</summary>
internal static partial class NumberText
{
    /// <summary>Null unless the text is a number with this decimal mark, whose thousands, if it marks them, are grouped as thousands are.</summary>
    public static double? Read(string plain, char mark)
    {
        if (plain.Length > 64)
            return null;
        if (!plain.AsSpan().ContainsAnyExcept(mark == '.' ? "0123456789." : "0123456789"))
            return double.TryParse(
                plain,
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out double simple
            )
                ? simple
                : null;

        string text =
            mark == '.'
                ? plain
                : string.Concat(
                    plain.Select(c =>
                        c == ',' ? '.'
                        : c == '.' ? ','
                        : c
                    )
                );
        if (!Grouped().IsMatch(text))
            return null;
        string digits = string.Concat(text.Where(c => c is not (',' or ' ' or '\'')));
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;
    }

    /// <summary>The one decimal mark under which the text is a number; null if it is one under both, or neither.</summary>
    public static char? Evidence(string plain) =>
        (Read(plain, '.'), Read(plain, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    /// <summary>Groups of three, or of two before the last three as in South Asia (12,34,567). An exponent goes with no grouping.</summary>
    [GeneratedRegex(
        @"^[+-]?(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,4})?|(?:[1-9][0-9]{0,2}([, '])[0-9]{3}(?:\1[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.[0-9]+)?)\z"
    )]
    private static partial Regex Grouped();
}
