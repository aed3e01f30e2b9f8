namespace Inventory;

/// <summary>Narrows the library down. A list that is empty lets everything through.</summary>
public sealed record FactorFilter
{
    /// <summary>Names of sets.</summary>
    public IReadOnlyList<string> Sets { get; init; } = [];

    /// <summary>A fuel takes in its kinds: "coal" finds anthracite too.</summary>
    public IReadOnlyList<string> Fuels { get; init; } = [];

    /// <summary>A technology takes in its kinds: "brick-kiln" finds clamp kilns too.</summary>
    public IReadOnlyList<string> Technologies { get; init; } = [];

    /// <summary>Under any of their spellings.</summary>
    public IReadOnlyList<string> Pollutants { get; init; } = [];

    /// <summary>ISO 3166 codes of where the factors were measured.</summary>
    public IReadOnlyList<string> Countries { get; init; } = [];
}
