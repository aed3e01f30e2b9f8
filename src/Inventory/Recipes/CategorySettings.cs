namespace Inventory.Recipes;

/// <summary>
/// A sector's reporting codes: those of a built-in kind of source, or its own, which win over the kind's.
/// </summary>
internal sealed record CategorySettings(
    string Sector,
    string? Kind,
    string? Ipcc,
    string? Nfr,
    string? Gnfr,
    Origin Origin
)
{
    public static List<CategorySettings> Read(Section section)
    {
        var categories = new List<CategorySettings>();
        foreach (string sector in section.Keys)
        {
            if (section.Single(sector, codes => ReadOne(codes, sector), shorthand: "kind") is { } category)
                categories.Add(category);
        }

        return categories;
    }

    private static CategorySettings ReadOne(Section section, string sector) =>
        new(
            sector,
            section.Text("kind"),
            section.Text("ipcc"),
            section.Text("nfr"),
            section.Text("gnfr"),
            section.Origin
        );
}
