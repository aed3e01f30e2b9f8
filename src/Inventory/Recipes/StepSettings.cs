namespace Inventory.Recipes;

/// <summary>One entry of [[steps]].</summary>
/// <param name="Kind">The key that names the table.</param>
/// <param name="Table">The step's rows.</param>
internal sealed record StepSettings(string Kind, TableSpec Table)
{
    private static readonly string[] Kinds = ["split", "scale", "control"];

    /// <summary>Without the entries that name no table, which have been reported.</summary>
    public static List<StepSettings> ReadList(Section section, string key) =>
        [.. section.Inners(key, Read).OfType<StepSettings>()];

    private static StepSettings? Read(Section section)
    {
        var steps = new List<StepSettings>();
        foreach (string kind in Kinds)
        {
            if (TableSpec.ReadOne(section, kind) is { } table)
                steps.Add(new StepSettings(kind, table));
        }

        if (steps.Count > 1)
            section.Error(steps[1].Kind, "A step names one table. Start another [[steps]] for the second.");
        else if (!Array.Exists(Kinds, section.Has))
            section.Require("split");
        return steps.FirstOrDefault();
    }
}
