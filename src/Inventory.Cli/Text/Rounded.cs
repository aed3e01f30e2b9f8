using System.Globalization;

namespace Inventory.Cli.Text;

/// <summary>Numbers for people to read. Files keep every digit.</summary>
internal static class Rounded
{
    private static readonly MassUnit[] LargestUnitFirst =
    [
        new("Tg", 1e9),
        new("Gg", 1e6),
        new("t", 1e3),
        new("kg", 1),
        new("g", 1e-3),
        new("mg", 1e-6),
    ];

    /// <summary>In the largest unit of which there is at least one.</summary>
    public static string Mass(double kg)
    {
        if (kg == 0)
            return "0";

        var unit = Array.Find(LargestUnitFirst, u => Math.Abs(kg) >= u.Kg) ?? LargestUnitFirst[^1];
        return $"{Number(kg / unit.Kg, digits: 4)} {unit.Symbol}";
    }

    public static string Percent(double percent) => $"{Number(percent, digits: 3)}%";

    /// <summary>To so many significant digits; blank for null.</summary>
    public static string Number(double? value, int digits = 6)
    {
        if (value is not { } number)
            return "";

        // Read back and written again, so that 1.23E+04 becomes 12300.
        string rounded = number.ToString("G" + digits, CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
    }

    private sealed record MassUnit(string Symbol, double Kg);
}
