namespace Inventory.Recipes;

/// <summary>What a scenario adds to the inventory: steps after the recipe's own, and factors that are tried before them.</summary>
internal sealed record ScenarioSettings(
    string Name,
    string Description,
    List<StepSettings> Steps,
    List<TableSpec> Factors,
    Located<List<string>> Library
)
{
    public static List<ScenarioSettings> Read(Section scenarios) =>
        [
            .. scenarios.Keys.Select(name =>
                scenarios.Inner(name, s => new ScenarioSettings(
                    name,
                    s.Text("description") ?? "",
                    [.. s.Inners("steps", StepSettings.Read).OfType<StepSettings>()],
                    s.Inners("factors", TableSpec.Read, "file"),
                    new(s.Texts("library"), s.At("library"))
                ))
            ),
        ];
}
