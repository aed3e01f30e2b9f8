namespace Inventory.Recipes;

/// <summary>One proxy, and how to read it.</summary>
/// <param name="File">Null for area.</param>
/// <param name="Weight">The column, property, band or variable to weigh by.</param>
/// <param name="Density">Whether its values are per area or length; null for the usual of its kind.</param>
/// <param name="Raster">For a raster.</param>
/// <param name="Layer">For a file with several layers of shapes.</param>
/// <param name="Crs">For shapes whose file does not say.</param>
internal sealed record ProxyFile(
    TableSpec? File,
    string? Weight,
    bool? Density,
    RasterSettings Raster,
    string? Layer,
    string? Crs
)
{
    /// <summary>Equal for entries that name the same proxy.</summary>
    public string Identity { get; private init; } = "";

    public static ProxyFile Read(Section section)
    {
        var proxy = new ProxyFile(
            TableSpec.ReadOne(section, "file"),
            section.Text("weight"),
            ReadDensity(section),
            RasterSettings.Read(section),
            section.Text("layer"),
            section.Text("crs")
        );
        if (proxy is { File: null, Weight: not null })
            section.Require("file");

        return proxy with
        {
            Identity = IdentityOf(section),
        };
    }

    private static bool? ReadDensity(Section section) =>
        section.Choice("values", "count", "density") switch
        {
            "density" => true,
            "count" => false,
            _ => null,
        };

    /// <summary>All that has been read from the entry so far, except the sectors that it serves.</summary>
    private static string IdentityOf(Section section)
    {
        var settings = section.Resolved.Where(pair => pair.Key != "sectors");
        return string.Join(' ', settings.Select(pair => $"{pair.Key}={pair.Value?.ToJsonString()}"));
    }
}
