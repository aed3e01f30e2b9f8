using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Formats.Fortran;

/// <summary>A value of a Fortran input file as it is written, and its place.</summary>
internal readonly partial record struct FortranValue(string Text, Origin Origin)
{
    /// <summary>The exponent may be marked by E, D or Q, or by its sign alone, as in -2.556+6.</summary>
    public double Real(string what) =>
        RealForm().Match(Text) is { Success: true } m
        && double.Parse($"{m.Groups[1]}e{(m.Groups[2].Success ? m.Groups[2] : 0)}", CultureInfo.InvariantCulture)
            is var value
        && double.IsFinite(value)
            ? value
            : throw Wrong(what, "a number");

    public int Integer(string what) =>
        int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Wrong(what, "a whole number, without a decimal point");

    /// <summary>3*1 is the value 1 three times. Nothing after the asterisk is a value left out.</summary>
    public (int Count, FortranValue Value) Repeated() =>
        Text.IndexOf('*', StringComparison.Ordinal) is > 0 and <= 3 and var star
        && int.TryParse(Text.AsSpan(0, star), NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && count > 0
            ? (count, this with { Text = Text[(star + 1)..] })
            : (1, this);

    /// <summary>Without its quotes and padding.</summary>
    public string Unquoted() => Text is ['\'' or '"', .. var inner, '\'' or '"'] ? inner.Trim() : Text;

    [GeneratedRegex("^([+-]?(?:[0-9]+[.]?[0-9]*|[.][0-9]+))(?:(?:[edqEDQ]|(?=[+-]))([+-]?[0-9]{1,4}))?$")]
    private static partial Regex RealForm();

    private InputException Wrong(string what, string expected) =>
        new(Origin, $"{what} must be {expected}, not {Wording.Quote(Text)}.");
}
