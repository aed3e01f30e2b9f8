using System.Text.Json.Nodes;
using Inventory.Cli.Starting;

namespace Inventory.Cli.Json;

internal static class InitJson
{
    public static JsonObject Of(NewProject project, string? example) =>
        new()
        {
            ["example"] = example ?? "",
            ["directory"] = Path.GetFullPath(project.Directory),
            ["files"] = Nodes.Texts(project.Files),
            ["next"] = Nodes.Texts(project.NextCommand()),
        };
}
