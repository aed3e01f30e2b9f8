using System.Text.Json.Nodes;
using static Inventory.Cli.Json.Document;

namespace Inventory.Cli.Json;

/// <summary>The results of check, categories, uncertainty and explain.</summary>
internal static class AnalysisResults
{
    public static JsonObject Of(EmissionInventory inventory, BaselineCheck check) =>
        RunResults
            .Identity(inventory)
            .With(
                new()
                {
                    ["passed"] = check.Passed,
                    ["summary"] = check.Summary,
                    ["drifts"] = List(check.Drifts, d => new JsonObject
                    {
                        ["kind"] = Word(d.Kind),
                        ["region"] = d.Region,
                        ["sector"] = d.Sector,
                        ["pollutant"] = d.Pollutant,
                        ["before"] = d.Before,
                        ["after"] = d.After,
                        ["change"] = d.Change,
                        ["size"] = d.Size,
                    }),
                }
            );

    public static JsonObject Of(EmissionInventory inventory, CategoryAnalysis analysis, CategoryOptions options) =>
        RunResults
            .Identity(inventory)
            .With(
                new()
                {
                    ["by"] = Word(options.By),
                    ["base_year"] = options.BaseYear,
                    ["threshold_pct"] = analysis.Threshold,
                    ["categories"] = List(analysis.Totals, t => new JsonObject
                        {
                            ["pollutant"] = t.Pollutant,
                            ["category"] = t.Category,
                            ["fuel"] = t.Fuel,
                            ["emission_kg"] = t.EmissionKg,
                            ["notation"] = t.Notation,
                        }
                            .With(Rank("level", t.Level))
                            .With(
                                new()
                                {
                                    ["base_kg"] = t.BaseKg,
                                    ["base_notation"] = t.BaseNotation,
                                    ["trend"] = t.Trend?.Value,
                                }
                            )
                            .With(Rank("trend", t.Trend))),
                }
            );

    public static JsonObject Of(
        EmissionInventory inventory,
        UncertaintyAnalysis analysis,
        UncertaintyOptions options,
        string directory,
        IEnumerable<string> files
    ) =>
        RunResults
            .Identity(inventory)
            .With(
                new()
                {
                    ["draws"] = options.Draws,
                    ["seed"] = options.Seed,
                    ["directory"] = Path.GetFullPath(directory),
                    ["files"] = Texts(files),
                    ["intervals"] = List(analysis.Intervals, i => new JsonObject
                    {
                        ["region"] = i.Region,
                        ["sector"] = i.Sector,
                        ["pollutant"] = i.Pollutant,
                        ["central_kg"] = i.CentralKg,
                        ["mean_kg"] = i.MeanKg,
                        ["sd_kg"] = i.SdKg,
                        ["p2_5_kg"] = i.LowKg,
                        ["p97_5_kg"] = i.HighKg,
                        ["approach1_pct"] = i.Approach1Percent,
                    }),
                    ["drivers"] = List(analysis.Drivers, d =>
                        new JsonObject { ["pollutant"] = d.Pollutant, ["variance_pct"] = d.Percent }.With(Of(d.Input))
                    ),
                    ["unstated"] = List(analysis.Unstated, Of),
                }
            );

    public static JsonObject Of(Explanation explanation) =>
        new()
        {
            ["pollutant"] = explanation.Pollutant,
            ["emission_kg"] = explanation.Kg,
            ["cell"] = explanation.Cell is { } cell
                ? new JsonObject
                {
                    ["col"] = cell.Column,
                    ["row"] = cell.Row,
                    ["lon"] = cell.Lon,
                    ["lat"] = cell.Lat,
                    ["block"] = cell.Block,
                }
                : null,
            ["chains"] = List(explanation.Chains, c => new JsonObject
            {
                ["region"] = c.Region,
                ["sector"] = c.Sector,
                ["fuel"] = c.Fuel,
                ["technology"] = c.Technology,
                ["emission_kg"] = c.Kg,
                ["whole_kg"] = c.SourceKg,
                ["notation"] = c.Notation,
                ["proxies"] = List(c.Proxies, p => new JsonObject
                {
                    ["proxy"] = p.Proxy,
                    ["blend_share"] = p.BlendShare,
                    ["cell_share"] = p.CellShare,
                }),
                ["links"] = List(c.Links, l => new JsonObject
                    {
                        ["kind"] = l.Kind,
                        ["text"] = l.Text,
                        ["multiplier"] = l.Multiplier,
                        ["source"] = l.Citation,
                    }.With(Place(l.Origin))),
            }),
        };

    private static JsonObject Of(UncertainInput input) =>
        new JsonObject { ["kind"] = input.Kind, ["input"] = input.Name }.With(Place(input.Origin));

    private static JsonObject Rank(string by, Assessment? rank) =>
        new()
        {
            [$"{by}_pct"] = rank?.Percent,
            [$"{by}_cumulative_pct"] = rank?.CumulativePercent,
            [$"key_by_{by}"] = rank?.IsKey,
        };
}
