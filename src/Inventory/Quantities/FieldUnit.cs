using System.Text.RegularExpressions;

namespace Inventory.Quantities;

/// <summary>The unit of a gridded inventory: a mass, perhaps per area, perhaps per time.</summary>
/// <param name="Kg">From a value to kg in the year, per m² if <paramref name="PerArea"/>.</param>
/// <param name="PerArea">A flux, rather than an amount for each cell.</param>
/// <param name="IsRate">Records in time are averaged if so, and added up if not.</param>
/// <param name="PerMonth">An amount for each month, which needs twelve records.</param>
internal sealed partial record FieldUnit(double Kg, bool PerArea, bool IsRate, bool PerMonth)
{
    /// <summary>Reads kg m-2 s-1, kg/m2/s, t/yr, Mg/grid/month and the like.</summary>
    /// <param name="text">The unit as the file or the recipe has it.</param>
    /// <param name="year">Whose length turns a rate into a mass.</param>
    /// <param name="isOwnName">Whether a word names the pollutant itself, as in "kg CO m-2 s-1".</param>
    /// <exception cref="FormatException">The message gives the cause and the remedy.</exception>
    public static FieldUnit Parse(string text, int year, Func<string, bool> isOwnName) =>
        new FieldUnitParser(text, year, isOwnName).Parse();

    public static bool LooksPerArea(string text) => PerAreaWord().IsMatch(Folding.PlainUnit(text));

    [GeneratedRegex(
        @"m\^?-2|ha\^?-1|(/|per )\s*(k?m\^?2|ha|hectare|sq)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PerAreaWord();
}
