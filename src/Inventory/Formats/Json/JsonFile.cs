using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Formats.Json;

/// <summary>The records that commands leave beside their outputs.</summary>
internal static class JsonFile
{
    public static void Write(Stream stream, JsonNode node)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(stream, options))
            node.WriteTo(writer);

        stream.WriteByte((byte)'\n');
    }

    /// <summary>Null if the file is not there, or is not a JSON object.</summary>
    public static JsonObject? TryRead(string path)
    {
        if (!File.Exists(path))
            return null;

        try
        {
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false };
            return JsonNode.Parse(File.ReadAllBytes(path), documentOptions: options) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
