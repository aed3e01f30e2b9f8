using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class UncertaintyJson
{
    public static JsonObject Of(
        EmissionInventory inventory,
        UncertaintyAnalysis analysis,
        UncertaintyOptions options,
        string directory,
        IEnumerable<string> files
    )
    {
        var json = Nodes.Identity(inventory);
        json["draws"] = options.Draws;
        json["seed"] = options.Seed;
        json["directory"] = Path.GetFullPath(directory);
        json["files"] = Nodes.Texts(files);
        json["intervals"] = Nodes.List(analysis.Intervals, OfInterval);
        json["drivers"] = Nodes.List(analysis.Drivers, OfDriver);
        json["unstated"] = Nodes.List(analysis.UnstatedByFile, OfUnstated);
        json["taken_as_exact"] = Nodes.Texts(analysis.TakenAsExact);
        json["independent"] = Nodes.List(analysis.Independent, OfIndependent);
        return json;
    }

    private static JsonObject OfInterval(Interval interval) =>
        new()
        {
            ["region"] = interval.Region,
            ["sector"] = interval.Sector,
            ["pollutant"] = interval.Pollutant,
            ["central_kg"] = interval.CentralKg,
            ["mean_kg"] = interval.MeanKg,
            ["sd_kg"] = interval.SdKg,
            ["p2_5_kg"] = interval.LowKg,
            ["p97_5_kg"] = interval.HighKg,
            ["approach1_pct"] = interval.Approach1Percent,
            ["partial"] = interval.IsPartial,
        };

    private static JsonObject OfDriver(Driver driver)
    {
        var json = new JsonObject { ["pollutant"] = driver.Pollutant, ["variance_pct"] = driver.Percent };
        AddInput(json, driver.Input);
        return json;
    }

    private static JsonObject OfUnstated(UnstatedGroup group)
    {
        var json = new JsonObject();
        AddInput(json, group.Input);
        json["count"] = group.Count;
        json["lines"] = group.Lines;
        return json;
    }

    private static JsonObject OfIndependent(IndependentActivity activity) =>
        new()
        {
            ["sector"] = activity.Sector,
            ["fuel"] = activity.Fuel,
            ["rows"] = activity.Rows,
            ["pollutant"] = activity.Pollutant,
            ["approach1_pct"] = activity.Approach1Percent,
            ["correlated_pct"] = activity.CorrelatedPercent,
        };

    private static void AddInput(JsonObject json, UncertainInput input)
    {
        json["kind"] = input.Kind;
        json["input"] = input.Name;
        json.AddFileAndLine(input.Origin);
    }
}
