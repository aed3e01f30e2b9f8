using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

/// <summary>The JSON of values that are written alike in every result.</summary>
internal static class Nodes
{
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    public static JsonArray Texts(IEnumerable<string> texts) => List(texts, text => text);

    public static string Word(Enum member) => member.ToString().ToLowerInvariant();

    /// <summary>The keys that open the result of a command that has worked an inventory out.</summary>
    public static JsonObject Identity(EmissionInventory inventory) =>
        new()
        {
            ["name"] = inventory.Name,
            ["year"] = inventory.Year,
            ["scenario"] = inventory.Scenario,
        };

    public static void AddFileAndLine(this JsonObject json, Origin origin)
    {
        json["file"] = string.IsNullOrEmpty(origin.File) ? null : origin.File;
        json["line"] = origin.Line > 0 ? origin.Line : null;
    }
}
