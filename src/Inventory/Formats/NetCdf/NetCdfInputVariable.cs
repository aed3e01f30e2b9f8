namespace Inventory.Formats.NetCdf;

/// <summary>A variable of a file being read. A dimension's name is empty where the file does not tell it.</summary>
internal sealed record NetCdfInputVariable(
    string Name,
    IReadOnlyList<(string Name, int Length)> Dimensions,
    IReadOnlyDictionary<string, object> Attributes
)
{
    /// <summary>How the values are stored. Characters are <see cref="SampleType.UInt8"/>.</summary>
    public SampleType Type { get; init; } = SampleType.Float64;

    /// <summary>A text attribute without the blanks around it; empty if there is none.</summary>
    public string Text(string attribute) => Attributes.GetValueOrDefault(attribute) is string text ? text.Trim() : "";

    /// <summary>A numeric attribute; empty if there is none.</summary>
    public double[] Numbers(string attribute) => Attributes.GetValueOrDefault(attribute) as double[] ?? [];
}
