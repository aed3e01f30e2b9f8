namespace Inventory.Recipes;

internal sealed record FactorSettings(
    List<TableSpec> Files,
    Located<List<string>> Library,
    TableSpec? Fuels,
    List<DerivedSettings> Derived
)
{
    /// <summary>A scenario, whose files and sets come before all others.</summary>
    public ScenarioSettings? Overrides { get; init; }

    public static FactorSettings Read(Section s, bool needed)
    {
        if (!s.Has("library") && needed)
            s.Require("files");
        return new(
            s.Inners("files", TableSpec.Read, "file"),
            new(s.Texts("library"), s.At("library")),
            s.Single("fuels", TableSpec.Read, "file"),
            s.Inner("derived", d =>
                d.Keys.Select(pollutant => d.Inner(pollutant, terms => DerivedSettings.Read(pollutant, terms))).ToList()
            )
        );
    }
}
