using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class BuildJson
{
    public static JsonObject Of(EmissionInventory inventory, BuildResult build)
    {
        var json = Nodes.Identity(inventory);
        AddBuild(json, build);

        var gaps = inventory.Gaps();
        json["pollutants"] = BalanceJson.ByPollutant(inventory.Pollutants, build.Balance, gaps);
        json["gaps"] = BalanceJson.Gaps(gaps);
        return json;
    }

    public static JsonObject Of(YearSeries series, string directory) =>
        new()
        {
            ["directory"] = Path.GetFullPath(directory),
            ["years"] = Nodes.List(series.Builds, build => OfYear(build.Key, build.Value)),
            ["totals_by_year"] = Nodes.List(series.Totals, OfTotal),
        };

    private static JsonObject OfYear(int year, BuildResult build)
    {
        var json = new JsonObject { ["year"] = year };
        AddBuild(json, build);
        return json;
    }

    private static void AddBuild(JsonObject json, BuildResult build)
    {
        json["run_id"] = build.RunId;
        json["store"] = Path.GetFullPath(build.Store);
        json["directory"] = build.Directory;
        json["files"] = Nodes.Texts(build.Files);
        json["balance"] = BalanceJson.BySector(build.Balance);
    }

    private static JsonObject OfTotal(YearTotal total) =>
        new()
        {
            ["year"] = total.Year,
            ["sector"] = total.Sector,
            ["pollutant"] = total.Pollutant,
            ["emission_kg"] = total.EmissionKg,
            ["filled_kg"] = total.FilledKg,
            ["notation"] = total.Notation,
            ["partial"] = total.IsPartial,
        };
}
