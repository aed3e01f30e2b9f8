using System.Text.Json.Nodes;

namespace Inventory.Formats.Json;

internal static class JsonArrays
{
    public static JsonArray ToJsonArray<T>(this IEnumerable<T> items, Func<T, JsonNode?> node) =>
        new([.. items.Select(node)]);

    public static JsonArray ToJsonArray(this IEnumerable<string> texts) => texts.ToJsonArray(text => text);
}
