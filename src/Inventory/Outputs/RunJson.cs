using System.Globalization;
using System.Text.Json.Nodes;
using Inventory.Compile;

namespace Inventory.Outputs;

/// <summary>The record that a command leaves beside its outputs: what went in, what was said, and how long it took.</summary>
internal static class RunJson
{
    /// <summary>What depends on the inputs alone.</summary>
    public static JsonObject Of(Compilation inventory) =>
        new()
        {
            ["version"] = Run.Version,
            ["name"] = inventory.Settings.Name,
            ["year"] = inventory.Settings.Year,
            ["scenario"] = inventory.Settings.Scenario,
            ["recipe"] = inventory.Settings.Resolved.DeepClone(),
            ["inputs"] = List(inventory.Run.Files.All, f => new JsonObject
            {
                ["file"] = f.Name,
                ["sha256"] = f.Sha256,
                ["bytes"] = f.Bytes,
            }),
            ["excluded"] = List(inventory.Excluded.GroupBy(a => (a.Key.Fuel, a.Unit.Text)), g => new JsonObject
            {
                ["fuel"] = g.Key.Fuel.Text,
                ["rows"] = g.Count(),
                ["value"] = g.Sum(a => a.Value.Value),
                ["unit"] = g.Key.Text,
            }),
            ["filled"] = List(inventory.Filled, a => new JsonObject
            {
                ["source"] = a.Key.ToString(),
                ["value"] = a.Value.Number,
                ["unit"] = a.Unit.Text,
                ["rule"] = a.Filled,
            }),
            ["warnings"] = List(inventory.Run.Problems.ToList(), p => p.ToString()),
        };

    /// <summary>With the name and the times of one build.</summary>
    public static JsonObject Of(Compilation inventory, string runId)
    {
        var json = Of(inventory);
        json.Insert(0, "run_id", runId);
        json.Insert(
            1,
            "started_utc",
            inventory.Run.StartedUtc.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture)
        );
        json["stage_seconds"] = new JsonObject(
            inventory.Run.Seconds.Select(s => KeyValuePair.Create<string, JsonNode?>(s.Key, Math.Round(s.Value, 3)))
        );
        return json;
    }

    public static JsonArray Unmapped(IEnumerable<UnmappedMass> masses) => List(masses, u => new JsonObject
        {
            ["pollutant"] = u.Pollutant,
            ["kg"] = u.Kg,
            ["reason"] = u.Reason,
            ["counted"] = u.IsCounted,
        });

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> node) => new([.. items.Select(node)]);
}
