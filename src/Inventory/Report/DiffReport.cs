using System.Text.Json.Nodes;
using Inventory.Analysis.Differences;
using Inventory.Diagnostics;
using Inventory.Formats.Json;
using Inventory.Lineage;

namespace Inventory.Report;

/// <summary>The report of a difference between two runs.</summary>
internal static class DiffReport
{
    private const int MostInputs = 2000;

    /// <param name="stream">Left open.</param>
    /// <param name="difference">What changed.</param>
    /// <param name="first">The run before.</param>
    /// <param name="second">The run after.</param>
    public static void Write(Stream stream, RunComparison difference, RunInfo first, RunInfo second)
    {
        // On different grids there is no map before, and the map of cells is left out.
        var before = difference.MapBefore;
        var after = difference.MapAfter;

        var pollutants = difference.Pollutants;
        List<string> sectors = [.. difference.Changes.Select(c => c.Sector).Distinct().Order(StringComparer.Ordinal)];
        List<SignedMap> maps = before is null ? [new(after, Sign: 0)] : [new(before, Sign: -1), new(after, Sign: 1)];
        var activityLast = difference.Inputs.OrderBy(input => input.Kind == "activity");

        var data = new JsonObject
        {
            ["runs"] = new JsonArray(Run(first), Run(second)),
            ["pollutants"] = pollutants.ToJsonArray(),
            ["sectors"] = sectors.ToJsonArray(),
            ["comparable"] = before is not null,
            ["map"] = new ReportMap(pollutants, sectors).Of(maps),
            ["regions"] = Regions(difference, after, sectors),
            ["changes"] = difference.Summary(bySector: true).ToJsonArray(Causes),
            ["moved"] = pollutants.ToJsonArray(pollutant => MovedKg(difference, pollutant)),
            ["inputs"] = activityLast.Take(MostInputs).ToJsonArray(InputCells),
            ["moreInputs"] = Math.Max(0, difference.Inputs.Count - MostInputs),
        };
        ReportPage.Write(stream, $"From {Title(first)} to {Title(second)}", "diff.js", data);
    }

    private static string Title(RunInfo run) => Wording.Title(run.Name, run.Year, run.Scenario);

    private static JsonObject Run(RunInfo run) => new() { ["title"] = Title(run), ["id"] = run.RunId };

    /// <summary>Each with the change of every sector and pollutant in it.</summary>
    private static JsonArray Regions(RunComparison difference, RunMap map, List<string> sectors)
    {
        var changesKg = difference.Changes.ToLookup(
            change => (change.Region, change.Sector, change.Pollutant),
            change => change.ActivityKg + change.StepsKg + change.FactorKg
        );
        return ReportRegions.Of(map, region => sectors.ToJsonArray(sector => Masses(region, sector)));

        JsonArray Masses(string region, string sector) =>
            difference.Pollutants.ToJsonArray(pollutant => SumIfAny(changesKg[(region, sector, pollutant)]));
    }

    private static JsonNode? SumIfAny(IEnumerable<double> kg) => kg.Any() ? ReportNumbers.Rounded(kg.Sum()) : null;

    private static JsonObject Causes(Change change) =>
        new()
        {
            ["sector"] = change.Sector,
            ["pollutant"] = change.Pollutant,
            ["kg"] = new JsonArray(change.BeforeKg, change.ActivityKg, change.StepsKg, change.FactorKg, change.AfterKg),
        };

    private static JsonNode? MovedKg(RunComparison difference, string pollutant) =>
        ReportNumbers.Rounded(difference.MapChanges.FirstOrDefault(change => change.Pollutant == pollutant)?.MovedKg);

    private static JsonArray InputCells(ChangedInput input) =>
        new(input.Kind, input.What, input.Before, input.After, input.Origin.ToString());
}
