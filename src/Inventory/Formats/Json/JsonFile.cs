using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Formats.Json;

/// <summary>The records that commands leave beside their outputs.</summary>
internal static class JsonFile
{
    public static void Write(Stream stream, JsonNode node)
    {
        using (
            var writer = new Utf8JsonWriter(
                stream,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
            node.WriteTo(writer);
        stream.WriteByte((byte)'\n');
    }

    /// <summary>Null if the file is not there, or is not a JSON object.</summary>
    public static JsonObject? TryRead(string path)
    {
        try
        {
            return File.Exists(path)
                ? JsonNode.Parse(File.ReadAllBytes(path), documentOptions: new() { AllowDuplicateProperties = false })
                    as JsonObject
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
