using System.Globalization;

namespace Inventory.Space.Projections;

/// <summary>
/// KEYWORD["name", 1.5, CHILD[...]]. What is asked for and missing is a <see cref="FormatException"/>.
/// </summary>
/// <param name="keyword">In upper case.</param>
internal sealed class WktElement(string keyword)
{
    public string Keyword => keyword;

    /// <summary>Without their quotes.</summary>
    public List<string> Values { get; } = [];

    public List<WktElement> Children { get; } = [];

    public string Name => Values.FirstOrDefault("");

    public WktElement? Optional(string child) => Children.Find(element => element.Keyword == child);

    public WktElement Needed(string child) => Optional(child) ?? throw new FormatException($"it has no {child}");

    /// <summary>By default the first value after the name.</summary>
    public double Number(int index = 1)
    {
        string? text = Values.ElementAtOrDefault(index);
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && double.IsFinite(value) ? value : throw new FormatException($"its {Keyword} lacks a number");
    }
}
