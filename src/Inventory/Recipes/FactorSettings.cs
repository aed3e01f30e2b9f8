namespace Inventory.Recipes;

/// <summary>Where the emission factors and the properties of fuels come from.</summary>
internal sealed record FactorSettings(
    List<TableSpec> Files,
    Located<List<string>> Library,
    TableSpec? Fuels,
    List<DerivedSettings> Derived
)
{
    /// <summary>A scenario, whose files and sets come before all others.</summary>
    public ScenarioSettings? Scenario { get; init; }

    public static FactorSettings Read(Section section, bool needed)
    {
        if (!section.Has("library") && needed)
            section.Require("files");

        return new FactorSettings(
            TableSpec.ReadList(section, "files"),
            section.LocatedTexts("library"),
            TableSpec.ReadOne(section, "fuels"),
            section.Inner("derived", DerivedSettings.Read)
        );
    }
}
