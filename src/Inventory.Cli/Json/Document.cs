using System.Reflection;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

/// <summary>
/// The one document that --json writes. Where a table is also a CSV file, its keys are that file's columns.
/// </summary>
internal static class Document
{
    private const int FormatVersion = 1;

    private static string ProgramVersion =>
        typeof(Document).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static void Write(Context context, string command, int exitCode)
    {
        var document = new JsonObject
        {
            ["format"] = FormatVersion,
            ["version"] = ProgramVersion,
            ["command"] = command,
            ["exit_code"] = exitCode,
            ["problems"] = Nodes.List(context.Terminal.Problems.Where(problem => problem.Accepted is null), OfProblem),
            ["result"] = context.Result,
        };
        var accepted = context.Terminal.Problems.Where(problem => problem.Accepted is not null).ToList();
        if (accepted.Count > 0)
            document["accepted"] = Nodes.List(accepted, OfProblem);

        // What the terminal spells out, it spells as JSON's own escapes.
        context.Terminal.Lines(Indented(document).Split('\n'));
    }

    private static JsonObject OfProblem(Problem problem)
    {
        var json = new JsonObject { ["severity"] = Nodes.Word(problem.Severity) };
        json.AddFileAndLine(problem.Origin);
        json["column"] = problem.Origin.Column;
        json["message"] = problem.Message;
        json["code"] = problem.Code.Length > 0 ? problem.Code : null;
        json["pollutant"] = problem.Stake?.Pollutant;
        json["at_stake_kg"] = problem.Stake?.Kg;
        json["at_stake_share"] = problem.Stake?.Share;
        json["accepted"] = problem.Accepted;
        return json;
    }

    private static string Indented(JsonObject document)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, options))
            WriteNode(writer, document);

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void WriteNode(Utf8JsonWriter writer, JsonNode? node)
    {
        switch (node)
        {
            case JsonObject pairs:
                writer.WriteStartObject();
                foreach (var (key, value) in pairs)
                {
                    writer.WritePropertyName(key);
                    WriteNode(writer, value);
                }
                writer.WriteEndObject();
                break;

            case JsonArray items:
                writer.WriteStartArray();
                foreach (var item in items)
                    WriteNode(writer, item);
                writer.WriteEndArray();
                break;

            case JsonValue value when IsWritable(value):
                value.WriteTo(writer);
                break;

            default:
                writer.WriteNullValue();
                break;
        }
    }

    /// <summary>JSON has no infinity and no NaN, so they are null.</summary>
    private static bool IsWritable(JsonValue value) => !value.TryGetValue(out double number) || double.IsFinite(number);
}
