using System.Globalization;
using System.Text.Json.Nodes;
using static Inventory.Cli.Json.Document;

namespace Inventory.Cli.Json;

/// <summary>The results of build, runs and diff.</summary>
internal static class RunResults
{
    public static JsonObject Identity(EmissionInventory inventory) =>
        new()
        {
            ["name"] = inventory.Name,
            ["year"] = inventory.Year,
            ["scenario"] = inventory.Scenario,
        };

    public static JsonObject Of(EmissionInventory inventory, BuildResult build)
    {
        var lines = build.Balance.ToLookup(b => b.Pollutant);
        return Identity(inventory)
            .With(Of(build))
            .With(
                new()
                {
                    ["pollutants"] = List(inventory.Pollutants, p =>
                        Masses(new() { ["pollutant"] = p }, mass => lines.Contains(p) ? lines[p].Sum(mass) : null)
                    ),
                }
            );
    }

    public static JsonObject Of(YearSeries series, string directory) =>
        new()
        {
            ["directory"] = Path.GetFullPath(directory),
            ["years"] = List(series.Builds, build => new JsonObject { ["year"] = build.Key }.With(Of(build.Value))),
            ["totals_by_year"] = List(series.Totals, t => new JsonObject
            {
                ["year"] = t.Year,
                ["sector"] = t.Sector,
                ["pollutant"] = t.Pollutant,
                ["emission_kg"] = t.EmissionKg,
                ["filled_kg"] = t.FilledKg,
                ["notation"] = t.Notation,
            }),
        };

    public static JsonObject Of(IEnumerable<RunInfo> runs) => new() { ["runs"] = List(runs, Of) };

    public static JsonObject Of(RunDetails run) =>
        Of(run.Info)
            .With(
                new()
                {
                    ["recipe"] = JsonNode.Parse(run.Recipe),
                    ["inputs"] = List(run.Inputs, i => new JsonObject { ["file"] = i.Key, ["sha256"] = i.Value }),
                    ["warnings"] = Texts(run.Warnings),
                    ["balance"] = List(run.Balance, Of),
                }
            );

    public static JsonObject Of(RunDifference difference) =>
        new()
        {
            ["before"] = Of(difference.Before),
            ["after"] = Of(difference.After),
            ["pollutants"] = List(difference.Summary(bySector: false), Of),
            ["changes"] = List(difference.Changes, c => new JsonObject
                {
                    ["region"] = c.Region,
                    ["sector"] = c.Sector,
                    ["fuel"] = c.Fuel,
                }.With(Of(c))),
            ["maps"] = List(difference.Map, m => new JsonObject
            {
                ["pollutant"] = m.Pollutant,
                ["gained_kg"] = m.GainedKg,
                ["lost_kg"] = m.LostKg,
                ["moved_kg"] = m.MovedKg,
                ["block"] = m.Block,
            }),
            ["inputs"] = List(difference.Inputs, i => new JsonObject
                {
                    ["kind"] = i.Kind,
                    ["input"] = i.What,
                    ["before"] = i.Before,
                    ["after"] = i.After,
                }.With(Place(i.Origin))),
        };

    private static JsonObject Of(BuildResult build) =>
        new()
        {
            ["run_id"] = build.RunId,
            ["store"] = Path.GetFullPath(build.Store),
            ["directory"] = build.Directory,
            ["files"] = Texts(build.Files),
            ["balance"] = List(build.Balance, Of),
        };

    private static JsonObject Of(BalanceLine line) =>
        Masses(new() { ["sector"] = line.Sector, ["pollutant"] = line.Pollutant }, mass => mass(line));

    private static JsonObject Masses(JsonObject keys, Func<Func<BalanceLine, double>, double?> kg) =>
        keys.With(
            new()
            {
                ["total_kg"] = kg(b => b.TotalKg),
                ["gridded_kg"] = kg(b => b.GriddedKg),
                ["outside_kg"] = kg(b => b.OutsideKg),
            }
        );

    private static JsonObject Of(RunInfo run) =>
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

    private static JsonObject Of(Change c) =>
        new()
        {
            ["pollutant"] = c.Pollutant,
            ["before_kg"] = c.BeforeKg,
            ["after_kg"] = c.AfterKg,
            ["activity_kg"] = c.ActivityKg,
            ["steps_kg"] = c.StepsKg,
            ["factor_kg"] = c.FactorKg,
        };
}
