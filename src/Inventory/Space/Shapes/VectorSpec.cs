using Inventory.Diagnostics;

namespace Inventory.Space.Shapes;

/// <summary>A file of shapes as a recipe names it.</summary>
/// <param name="File">Relative to the recipe.</param>
/// <param name="Origin">Where the recipe names it.</param>
/// <param name="Layer">Of a GeoPackage or a zip; null if there is only one.</param>
/// <param name="Crs">An EPSG code or WKT, which wins over what the file states.</param>
/// <param name="Encoding">Of a Shapefile's attribute table, which wins over its .cpg.</param>
internal sealed record VectorSpec(string File, Origin Origin, string? Layer, string? Crs, string? Encoding)
{
    /// <summary>The layer that the recipe names, or the only one.</summary>
    public string ChooseLayer(List<string> names) => Layer is null ? OnlyLayer(names) : NamedLayer(Layer, names);

    private string OnlyLayer(List<string> names)
    {
        if (names.Count == 1)
            return names[0];

        throw new InputException(
            Origin,
            $"{File} has {names.Count} layers. Name one with the key \"layer\": {Wording.List(names, 30)}."
        );
    }

    /// <summary>Case counts only between names that differ in nothing else.</summary>
    private string NamedLayer(string wanted, List<string> names)
    {
        if (names.Contains(wanted))
            return wanted;

        if (names.Find(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } inOtherCase)
            return inOtherCase;

        throw new InputException(
            Origin,
            $"{File} has no layer {Wording.Quote(wanted)}. {Wording.Suggest(wanted, names)}"
        );
    }
}
