using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class CheckJson
{
    public static JsonObject Of(EmissionInventory inventory, BaselineCheck check)
    {
        var json = Nodes.Identity(inventory);
        json["passed"] = check.Passed;
        json["summary"] = check.Summary;
        json["drifts"] = Nodes.List(check.Drifts, OfDrift);
        return json;
    }

    private static JsonObject OfDrift(Drift drift) =>
        new()
        {
            ["kind"] = Nodes.Word(drift.Kind),
            ["region"] = drift.Region,
            ["sector"] = drift.Sector,
            ["pollutant"] = drift.Pollutant,
            ["before"] = drift.Before,
            ["after"] = drift.After,
            ["change"] = drift.Change,
            ["size"] = drift.Size,
        };
}
