namespace Inventory.Tests.Combinations;

/// <summary>A folder in which the product works out one plan after another.</summary>
internal sealed class Bench : IDisposable
{
    private readonly Project project = new();
    private readonly Dictionary<string, string> written = [];

    public Bench()
    {
        var regions = Plan.Regions.Select((id, west) => (id, id, Project.Box(west, 0, west + 1, 1)));
        project["regions.geojson"] = Project.Regions([.. regions]);
    }

    /// <summary>Why the last plan that was refused was.</summary>
    public string Refusal { get; private set; } = "";

    public string Path(string name) => project.Path(name);

    /// <summary>Null if the product refuses the plan.</summary>
    public EmissionInventory? Compile(Plan plan)
    {
        foreach (
            var (name, text) in PlanFiles.Of(plan).Where(file => written.GetValueOrDefault(file.Key) != file.Value)
        )
        {
            File.Delete(Path(name));
            project[name] = text;
            written[name] = text;
        }

        try
        {
            var options = new RunOptions { Threads = 1, Scenario = plan.RunsScenario ? Plan.Scenario : null };
            return EmissionInventory.Compile(Recipe.Load(project.RecipePath), options);
        }
        catch (InputException refusal)
        {
            Refusal = refusal.Message;
            return null;
        }
    }

    public void Dispose() => project.Dispose();
}
