namespace Inventory.Recipes;

internal sealed record RegionSettings(
    Located<string> File,
    Located<string> Id,
    Located<List<string>> Aliases,
    List<(string Name, Located<List<string>> Members)> Groups
)
{
    /// <summary>Of a GeoPackage or a zip that holds several.</summary>
    public string? Layer { get; private init; }

    /// <summary>The coordinate system, where the file states none or a wrong one.</summary>
    public string? Crs { get; private init; }

    /// <summary>Of a Shapefile's attribute table.</summary>
    public string? Encoding { get; private init; }

    public static RegionSettings Read(Section s)
    {
        s.Require("file", "id");
        return new(
            new(s.Text("file") ?? "", s.At("file")),
            new(s.Text("id") ?? "", s.At("id")),
            new(s.Texts("aliases"), s.At("aliases")),
            s.Inner("groups", g =>
                g.Keys.Select(name => (name, new Located<List<string>>(g.Texts(name), g.At(name)))).ToList()
            )
        )
        {
            Layer = s.Text("layer"),
            Crs = s.Text("crs"),
            Encoding = s.Text("encoding"),
        };
    }
}
