using NetTopologySuite.Geometries;

namespace Inventory.Formats.Features;

/// <summary>A shape with its properties as text, from any vector format.</summary>
internal sealed record Feature(Geometry? Geometry, IReadOnlyDictionary<string, string> Properties, Origin Origin)
{
    /// <summary>
    /// Null if there is no such property. Shapefiles change the case of names, so case does not count.
    /// </summary>
    public string? this[string name] =>
        Properties.GetValueOrDefault(name)
        ?? Properties.FirstOrDefault(p => p.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value;
}
