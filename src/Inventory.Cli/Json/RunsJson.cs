using System.Globalization;
using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class RunsJson
{
    public static JsonObject OfList(IEnumerable<RunInfo> runs) => new() { ["runs"] = Nodes.List(runs, OfRun) };

    public static JsonObject OfDetails(RunDetails run)
    {
        var json = OfRun(run.Info);
        json["recipe"] = JsonNode.Parse(run.Recipe);
        json["inputs"] = Nodes.List(run.Inputs, input => OfInput(input.Key, input.Value));
        json["warnings"] = Nodes.Texts(run.Warnings);
        json["balance"] = BalanceJson.BySector(run.Balance);
        json["gaps"] = BalanceJson.Gaps(run.Gaps);
        return json;
    }

    public static JsonObject OfRun(RunInfo run) =>
        new()
        {
            ["run_id"] = run.RunId,
            ["number"] = run.Number,
            ["name"] = run.Name,
            ["year"] = run.Year,
            ["scenario"] = run.Scenario,
            ["started_utc"] = run.Started.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture),
            ["version"] = run.Version,
        };

    private static JsonObject OfInput(string file, string sha256) => new() { ["file"] = file, ["sha256"] = sha256 };
}
