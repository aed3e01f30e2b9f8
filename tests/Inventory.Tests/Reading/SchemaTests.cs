using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Recipes;

namespace Inventory.Tests;

/// <summary>
/// Holds docs/recipe.schema.json to the reader. A recipe with every key of the schema is read whole, and again without each key,
/// as the reader asks for some keys only where another is there or is not. A name of the user's own is written *.
/// </summary>
public class SchemaTests
{
    private static readonly JsonNode Schema = JsonNode.Parse(
        File.ReadAllText(Repository.Path("docs/recipe.schema.json"))
    )!;

    private static readonly Dictionary<string, List<JsonNode>> Keys = Below(Schema, "").ToDictionary();

    [Fact]
    public void The_schema_has_the_keys_and_choices_that_the_reader_asks_for_and_no_others()
    {
        var asked = new HashSet<string>();
        foreach (string without in Keys.Keys.Append(""))
            RecipeSettings.Read(Sample(Schema, "", without), new ProblemList(), asked);
        var offered = Keys.SelectMany(key => Words(key.Value).Select(word => $"{key.Key}={word}").Append(key.Key))
            .ToList();
        Assert.Empty(asked.Except(offered));
        Assert.Empty(offered.Except(asked));
    }

    [Fact]
    public void A_default_that_the_reader_fills_in_is_the_schemas()
    {
        var filled = Keys
            .Keys.Where(key => Keys[key].TrueForAll(form => form["properties"] is null))
            .Select(key =>
                (
                    Key: key,
                    Value: key.Split('.')
                        .Aggregate(
                            (JsonNode?)RecipeSettings.Read(Sample(Schema, "", key), new ProblemList()).Resolved,
                            (node, name) => node?[name]
                        )
                )
            )
            .Where(p => p.Value is not (null or JsonObject))
            .ToList();
        Assert.Contains("output.formats", filled.Select(p => p.Key));
        Assert.All(filled, p =>
            Assert.Equal((p.Key, p.Value!.ToJsonString()), (p.Key, Keys[p.Key][0]["default"]?.ToJsonString()))
        );
    }

    [Fact]
    public void Every_key_is_described_and_every_table_is_closed()
    {
        Assert.Empty(
            Keys.Where(key => !key.Key.EndsWith('*') && key.Value[0]["description"] is null).Select(key => key.Key)
        );
        Assert.All(
            Keys.Values.SelectMany(forms => forms).Append(Schema).Where(form => form["properties"] is not null),
            table => Assert.False((bool)table["additionalProperties"]!)
        );
    }

    /// <summary>A schema, with all that it refers to for the same key.</summary>
    private static IEnumerable<JsonNode> Forms(JsonNode schema) =>
        new[]
        {
            schema["items"],
            (string?)schema["$ref"] is { } name ? Schema["definitions"]![name.Split('/')[^1]] : null,
        }
            .Concat(schema["allOf"]?.AsArray() ?? [])
            .Concat(schema["anyOf"]?.AsArray() ?? [])
            .OfType<JsonNode>()
            .SelectMany(Forms)
            .Distinct()
            .Prepend(schema);

    private static IEnumerable<(string Name, string Path, JsonNode Schema)> Children(JsonNode schema, string path) =>
        from form in Forms(schema)
        from child in form["additionalProperties"] is JsonObject any
            ? [KeyValuePair.Create("*", (JsonNode?)any)]
            : form["properties"]?.AsObject().ToArray() ?? []
        select (child.Key, $"{path}.{child.Key}".TrimStart('.'), child.Value!);

    private static IEnumerable<(string, List<JsonNode>)> Below(JsonNode schema, string path) =>
        Children(schema, path)
            .SelectMany(child => Below(child.Schema, child.Path).Prepend((child.Path, [.. Forms(child.Schema)])));

    private static IEnumerable<string> Words(IEnumerable<JsonNode> forms) =>
        forms.SelectMany(form => form["enum"]?.AsArray() ?? []).Select(word => (string)word!);

    /// <summary>The number 1 serves as text too. Where it is wrong, the reader notes a problem and goes on.</summary>
    private static Setting Sample(JsonNode schema, string path, string without) =>
        new(
            Children(schema, path).ToList() is [_, ..] children
                ? new OrderedDictionary<string, Setting>(
                    children
                        .Where(c => c.Path != without)
                        .Select(c => KeyValuePair.Create(c.Name, Sample(c.Schema, c.Path, without)))
                )
                : Words(Forms(schema)).FirstOrDefault() ?? (object)1.0,
            new Origin("recipe")
        );
}
