namespace Inventory.Recipes;

/// <summary>
/// What a scenario adds to the inventory: steps after the recipe's own, and factors that are tried before them.
/// </summary>
internal sealed record ScenarioSettings(
    string Name,
    string Description,
    List<StepSettings> Steps,
    List<TableSpec> Factors,
    Located<List<string>> Library
)
{
    public static List<ScenarioSettings> Read(Section section) =>
        [.. section.Keys.Select(name => section.Inner(name, scenario => ReadOne(scenario, name)))];

    private static ScenarioSettings ReadOne(Section section, string name) =>
        new(
            name,
            section.Text("description") ?? "",
            StepSettings.ReadList(section, "steps"),
            TableSpec.ReadList(section, "factors"),
            section.LocatedTexts("library")
        );
}
