namespace Inventory.Recipes;

/// <param name="Kind">The key that names the table.</param>
/// <param name="Table">The step's rows.</param>
internal sealed record StepSettings(string Kind, TableSpec Table)
{
    private static readonly string[] Kinds = ["split", "scale", "control"];

    public static StepSettings? Read(Section s)
    {
        var steps = Kinds
            .Select(kind => s.Single(kind, TableSpec.Read, "file") is { } table ? new StepSettings(kind, table) : null)
            .OfType<StepSettings>()
            .ToList();
        if (steps.Count > 1)
            s.Error(steps[1].Kind, "A step names one table. Start another [[steps]] for the second.");
        else if (!Array.Exists(Kinds, s.Has))
            s.Require("split");
        return steps.FirstOrDefault();
    }
}
