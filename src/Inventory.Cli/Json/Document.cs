using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

/// <summary>The one document that --json writes. Where a table is also a CSV file, its keys are that file's columns.</summary>
internal static class Document
{
    private const int Format = 1;

    public static void Write(Context context, string command, int exitCode)
    {
        var document = new JsonObject
        {
            ["format"] = Format,
            ["version"] = typeof(Document)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
                .InformationalVersion,
            ["command"] = command,
            ["exit_code"] = exitCode,
            ["problems"] = List(context.Terminal.Problems, p => new JsonObject { ["severity"] = Word(p.Severity) }
                    .With(Place(p.Origin))
                    .With(new() { ["column"] = p.Origin.Column, ["message"] = p.Message })),
            ["result"] = context.Result,
        };
        using var bytes = new MemoryStream();
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
            Write(writer, document);

        // What the terminal spells out, it spells as JSON's own escapes.
        context.Terminal.Lines(Encoding.UTF8.GetString(bytes.ToArray()).Split('\n'));
    }

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    public static JsonArray Texts(IEnumerable<string> texts) => List(texts, text => text);

    public static string Word(Enum member) => member.ToString().ToLowerInvariant();

    public static JsonObject Place(Origin origin) =>
        new()
        {
            ["file"] = string.IsNullOrEmpty(origin.File) ? null : origin.File,
            ["line"] = origin.Line > 0 ? origin.Line : null,
        };

    /// <summary>Moves the keys of another object to the end of this one.</summary>
    public static JsonObject With(this JsonObject json, JsonObject more)
    {
        var pairs = more.ToList();
        more.Clear();
        pairs.ForEach(json.Add);
        return json;
    }

    /// <summary>JSON has no infinity and no NaN, so they are null.</summary>
    private static void Write(Utf8JsonWriter writer, JsonNode? node)
    {
        switch (node)
        {
            case JsonObject pairs:
                writer.WriteStartObject();
                foreach (var (key, value) in pairs)
                {
                    writer.WritePropertyName(key);
                    Write(writer, value);
                }
                writer.WriteEndObject();
                break;
            case JsonArray items:
                writer.WriteStartArray();
                foreach (var item in items)
                    Write(writer, item);
                writer.WriteEndArray();
                break;
            case JsonValue value when !value.TryGetValue(out double number) || double.IsFinite(number):
                value.WriteTo(writer);
                break;
            default:
                writer.WriteNullValue();
                break;
        }
    }
}
