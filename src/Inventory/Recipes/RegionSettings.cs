namespace Inventory.Recipes;

/// <summary>The boundary file, and the names that its regions go by.</summary>
internal sealed record RegionSettings(
    Located<string> File,
    Located<string> Id,
    Located<List<string>> Aliases,
    List<RegionGroup> Groups
)
{
    /// <summary>Of a GeoPackage or a zip that holds several.</summary>
    public string? Layer { get; private init; }

    /// <summary>The coordinate system, where the file states none or a wrong one.</summary>
    public string? Crs { get; private init; }

    /// <summary>Of a Shapefile's attribute table.</summary>
    public string? Encoding { get; private init; }

    public static RegionSettings Read(Section section)
    {
        section.Require("file", "id");
        return new RegionSettings(
            File: new(section.Text("file") ?? "", section.At("file")),
            Id: new(section.Text("id") ?? "", section.At("id")),
            Aliases: section.LocatedTexts("aliases"),
            Groups: section.Inner("groups", ReadGroups)
        )
        {
            Layer = section.Text("layer"),
            Crs = section.Text("crs"),
            Encoding = section.Text("encoding"),
        };
    }

    private static List<RegionGroup> ReadGroups(Section section) =>
        [.. section.Keys.Select(name => new RegionGroup(name, section.LocatedTexts(name)))];
}
