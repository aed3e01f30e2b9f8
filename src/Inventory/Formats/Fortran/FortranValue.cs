using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Formats.Fortran;

/// <summary>A value of a Fortran input file as it is written, and its place.</summary>
internal readonly partial record struct FortranValue(string Text, Origin Origin)
{
    private const int MostDigitsOfRepeatCount = 3;

    private const string Mantissa = "(?<mantissa>[+-]?(?:[0-9]+[.]?[0-9]*|[.][0-9]+))";

    /// <summary>Marked by E, D or Q, or by its sign alone, as in -2.556+6.</summary>
    private const string Exponent = "(?:[edqEDQ]|(?=[+-]))(?<exponent>[+-]?[0-9]{1,4})";

    public double Real(string what)
    {
        var match = RealForm().Match(Text);
        if (!match.Success)
            throw Wrong(what, "a number");

        var exponent = match.Groups["exponent"];
        string usual = $"{match.Groups["mantissa"].Value}e{(exponent.Success ? exponent.Value : "0")}";
        double value = double.Parse(usual, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : throw Wrong(what, "a number");
    }

    public int Integer(string what) =>
        int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Wrong(what, "a whole number, without a decimal point");

    /// <summary>3*1 is the value 1 three times.</summary>
    public RepeatedValue Repeated()
    {
        int star = Text.IndexOf('*', StringComparison.Ordinal);
        if (star is < 1 or > MostDigitsOfRepeatCount)
            return new RepeatedValue(1, this);

        var digits = Text.AsSpan(0, star);
        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) || count == 0)
            return new RepeatedValue(1, this);

        return new RepeatedValue(count, this with { Text = Text[(star + 1)..] });
    }

    /// <summary>Without its quotes and padding.</summary>
    public string Unquoted() => Text is ['\'' or '"', .. var inner, '\'' or '"'] ? inner.Trim() : Text;

    [GeneratedRegex($"^{Mantissa}(?:{Exponent})?$")]
    private static partial Regex RealForm();

    private InputException Wrong(string what, string expected) =>
        new(Origin, $"{what} must be {expected}, not {Wording.Quote(Text)}.");
}
