namespace Inventory.Recipes;

/// <summary>A sector's reporting codes: those of a built-in kind of source, or its own, which win over the kind's.</summary>
internal sealed record CategorySettings(
    string Sector,
    string? Kind,
    string? Ipcc,
    string? Nfr,
    string? Gnfr,
    Origin Origin
)
{
    public static List<CategorySettings> Read(Section categories) =>
        [
            .. categories
                .Keys.Select(sector =>
                    categories.Single(
                        sector,
                        s => new CategorySettings(
                            sector,
                            s.Text("kind"),
                            s.Text("ipcc"),
                            s.Text("nfr"),
                            s.Text("gnfr"),
                            s.Origin
                        ),
                        "kind"
                    )
                )
                .OfType<CategorySettings>(),
        ];
}
