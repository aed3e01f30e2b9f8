using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class DiffJson
{
    public static JsonObject Of(RunDifference difference) =>
        new()
        {
            ["before"] = RunsJson.OfRun(difference.Before),
            ["after"] = RunsJson.OfRun(difference.After),
            ["pollutants"] = Nodes.List(difference.Summary(bySector: false), OfPollutant),
            ["changes"] = Nodes.List(difference.Changes, OfChange),
            ["maps"] = Nodes.List(difference.Map, OfMap),
            ["inputs"] = Nodes.List(difference.Inputs, OfInput),
        };

    private static JsonObject OfPollutant(Change change)
    {
        var json = new JsonObject();
        AddMasses(json, change);
        return json;
    }

    private static JsonObject OfChange(Change change)
    {
        var json = new JsonObject
        {
            ["region"] = change.Region,
            ["sector"] = change.Sector,
            ["fuel"] = change.Fuel,
        };
        AddMasses(json, change);
        return json;
    }

    private static void AddMasses(JsonObject json, Change change)
    {
        json["pollutant"] = change.Pollutant;
        json["before_kg"] = change.BeforeKg;
        json["after_kg"] = change.AfterKg;
        json["activity_kg"] = change.ActivityKg;
        json["steps_kg"] = change.StepsKg;
        json["factor_kg"] = change.FactorKg;
        json["completeness_kg"] = change.CompletenessKg;
        json["before_notation"] = change.BeforeNotation;
        json["after_notation"] = change.AfterNotation;
        json["before_partial"] = change.BeforeIsPartial;
        json["after_partial"] = change.AfterIsPartial;
    }

    private static JsonObject OfMap(MapChange map) =>
        new()
        {
            ["pollutant"] = map.Pollutant,
            ["gained_kg"] = map.GainedKg,
            ["lost_kg"] = map.LostKg,
            ["moved_kg"] = map.MovedKg,
            ["block"] = map.Block,
        };

    private static JsonObject OfInput(ChangedInput input)
    {
        var json = new JsonObject
        {
            ["kind"] = input.Kind,
            ["input"] = input.What,
            ["before"] = input.Before,
            ["after"] = input.After,
        };
        json.AddFileAndLine(input.Origin);
        return json;
    }
}
