namespace Inventory.Recipes;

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

    public static ProxyFile Read(Section s)
    {
        var proxy = new ProxyFile(
            s.Single("file", TableSpec.Read, "file"),
            s.Text("weight"),
            s.Choice("values", "count", "density") is { } values ? values == "density" : null,
            RasterSettings.Read(s),
            s.Text("layer"),
            s.Text("crs")
        );
        if (proxy is { File: null, Weight: not null })
            s.Require("file");
        return proxy with
        {
            Identity = string.Join(
                ' ',
                s.Resolved.Where(p => p.Key != "sectors").Select(p => $"{p.Key}={p.Value?.ToJsonString()}")
            ),
        };
    }
}
