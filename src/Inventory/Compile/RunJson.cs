using System.Globalization;
using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Json;
using Inventory.Sources;

namespace Inventory.Compile;

/// <summary>The record that a command leaves beside its outputs: what went in, and what was said.</summary>
internal static class RunJson
{
    /// <summary>What depends on the inputs alone.</summary>
    /// <param name="inventory">What the command worked on.</param>
    /// <param name="call">Its warnings are recorded.</param>
    /// <param name="files">Those that were read, if the command read more than the inventory's.</param>
    public static JsonObject Of(Compilation inventory, Call call, InputFiles? files = null)
    {
        var settings = inventory.Settings;
        var excluded = inventory.Activity.Excluded.GroupBy(row => (row.Key.Fuel, row.Unit.Text));
        var filled = inventory.Ledger.Activity.Where(row => row.IsFilled).Distinct();
        return new JsonObject
        {
            ["version"] = Product.Version,
            ["name"] = settings.Name,
            ["year"] = settings.Year,
            ["scenario"] = settings.Scenario,
            ["recipe"] = settings.Resolved.DeepClone(),
            ["inputs"] = (files ?? inventory.Inputs.Files).All.ToJsonArray(Input),
            ["excluded"] = excluded.ToJsonArray(rows => Excluded([.. rows])),
            ["filled"] = filled.ToJsonArray(Filled),
            ["warnings"] = call.Problems.ToList().Select(ProblemJson.Text).ToJsonArray(),
            ["problems"] = call.Problems.ToList().ToJsonArray(ProblemJson.Of),
        };
    }

    /// <summary>With the name and the times of one build.</summary>
    public static JsonObject OfBuild(Compilation inventory, Call call, string runId)
    {
        var seconds = new JsonObject();
        foreach (var (stage, time) in call.Seconds)
            seconds[stage] = Math.Round(time, 3);

        var json = Of(inventory, call);
        json.Insert(0, "run_id", runId);
        json.Insert(
            1,
            "started_utc",
            inventory.StartedUtc.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture)
        );
        json["stage_seconds"] = seconds;
        return json;
    }

    private static JsonObject Input(InputFile file) =>
        new()
        {
            ["file"] = file.Name,
            ["sha256"] = file.Sha256,
            ["bytes"] = file.Bytes,
        };

    /// <param name="rows">Of one fuel in one unit.</param>
    private static JsonObject Excluded(List<Activity> rows) =>
        new()
        {
            ["fuel"] = rows[0].Key.Fuel.Text,
            ["rows"] = rows.Count,
            ["value"] = rows.Sum(row => row.Value.Value),
            ["unit"] = rows[0].Unit.Text,
        };

    private static JsonObject Filled(Activity row) =>
        new()
        {
            ["source"] = row.Key.ToString(),
            ["value"] = row.Value.Number,
            ["unit"] = row.Unit.Text,
            ["rule"] = row.Filled,
        };
}
