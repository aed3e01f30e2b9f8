using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Quantities;

/// <summary>The number in front of a unit, as in "thousand t", "10^4 t" and "万吨".</summary>
/// <param name="Text">As it stands before the unit.</param>
/// <param name="Times">Its value.</param>
internal sealed partial record UnitMultiple(string Text, double Times)
{
    private static readonly UnitMultiple None = new("", 1);

    /// <summary>Tried in order, so a word comes before any other that it starts with.</summary>
    private static readonly UnitMultiple[] Words =
    [
        new("thousands of ", 1e3),
        new("thousand ", 1e3),
        new("millions of ", 1e6),
        new("million ", 1e6),
        new("billion ", 1e9),
        new("miles de ", 1e3),
        new("millones de ", 1e6),
        new("lakh ", 1e5),
        new("crore ", 1e7),
        new("'000", 1e3),
        new("000 ", 1e3),
        new("百万", 1e6),
        new("千万", 1e7),
        new("万", 1e4),
        new("萬", 1e4),
        new("亿", 1e8),
        new("千", 1e3),
    ];

    /// <summary>The multiple that one side of a unit starts with; blank and 1 if it has none.</summary>
    /// <param name="side">The numerator or the denominator.</param>
    /// <param name="unit">The whole unit, for the message.</param>
    /// <exception cref="FormatException">It starts with a number that is not a power of ten.</exception>
    public static UnitMultiple AtStartOf(string side, string unit)
    {
        // 千克 (kilogram) starts with 千 (thousand), but is a unit in its own right.
        var word = Array.Find(Words, word => side.StartsWith(word.Text, StringComparison.OrdinalIgnoreCase));
        if (word is not null && UnitWords.Find(side) is null)
            return word;

        bool startsWithNumber = side is [(>= '0' and <= '9') or '×' or 'x' or '*', ..];
        return startsWithNumber ? ReadPowerOfTen(side, unit) : None;
    }

    private static UnitMultiple ReadPowerOfTen(string side, string unit)
    {
        var power = PowerOfTen().Match(side);
        if (!power.Success)
        {
            throw new FormatException(
                $"The multiple in {Wording.Quote(unit)} is not a power of ten. "
                    + "If it lost a superscript, write it as in 10^4 t."
            );
        }

        var exponent = power.Groups[1];
        int zeros = exponent.Success
            ? int.Parse(exponent.Value, CultureInfo.InvariantCulture)
            : power.Value.Count(digit => digit == '0');
        return new UnitMultiple(power.Value, Math.Pow(10, zeros));
    }

    /// <summary>10^4, 10**4 and 1e4, with the exponent as a group, or 10000 and 10,000.</summary>
    [GeneratedRegex(@"^[×x*]?\s*(?:(?:10\s*(?:\^|\*\*)|1[eE]\+?)([0-9]{1,2})|10{0,12}(?:[, ]000){0,4})(?![0-9.,^])")]
    private static partial Regex PowerOfTen();
}
