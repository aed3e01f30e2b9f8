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
            ["totals"] = difference.Summary(bySector: false).ToJsonArray(Causes),
            ["moved"] = pollutants.ToJsonArray(pollutant => MovedKg(difference, pollutant)),
            ["inputs"] = activityLast.Take(MostInputs).ToJsonArray(InputCells),
            ["moreInputs"] = Math.Max(0, difference.Inputs.Count - MostInputs),
        };
        ReportPage.Write(stream, $"From {Title(first)} to {Title(second)}", "diff.js", data);
    }

    private static string Title(RunInfo run) => Wording.Title(run.Name, run.Year, run.Scenario);

    private static JsonObject Run(RunInfo run) => new() { ["title"] = Title(run), ["id"] = run.RunId };

    /// <summary>Each with the change of every sector and pollutant in it, as far as both runs estimate them.</summary>
    private static JsonArray Regions(RunComparison difference, RunMap map, List<string> sectors)
    {
        var changes = difference.Changes.ToLookup(change => (change.Region, change.Sector, change.Pollutant));
        return ReportRegions.Of(
            map,
            region => sectors.ToJsonArray(sector => Masses(region, sector)),
            region => sectors.ToJsonArray(sector => Gaps(region, sector))
        );

        JsonArray Masses(string region, string sector) =>
            difference.Pollutants.ToJsonArray(pollutant => ComparableKg(changes[(region, sector, pollutant)]));

        JsonArray Gaps(string region, string sector) =>
            Enumerable
                .Range(0, difference.Pollutants.Count)
                .Where(p => changes[(region, sector, difference.Pollutants[p])].Any(HasGap))
                .ToJsonArray(p => p);
    }

    private static JsonNode? ComparableKg(IEnumerable<Change> changes)
    {
        var comparable = changes.Where(IsEstimatedInBoth).ToList();
        double kg = comparable.Sum(change => change.ActivityKg + change.StepsKg + change.FactorKg);
        return comparable.Count > 0 ? ReportNumbers.Rounded(kg) : null;
    }

    private static bool IsEstimatedInBoth(Change change) => change is { BeforeNotation: "", AfterNotation: "" };

    private static bool HasGap(Change change) =>
        !IsEstimatedInBoth(change) || change.BeforeIsPartial || change.AfterIsPartial;

    private static JsonObject Causes(Change change) =>
        new()
        {
            ["sector"] = change.Sector,
            ["pollutant"] = change.Pollutant,
            ["kg"] = new JsonArray(change.BeforeKg, change.AfterKg),
            ["causes"] = new JsonArray(change.ActivityKg, change.StepsKg, change.FactorKg, change.CompletenessKg),
            ["notations"] = new JsonArray(change.BeforeNotation, change.AfterNotation),
            ["partial"] = new JsonArray(change.BeforeIsPartial, change.AfterIsPartial),
        };

    private static JsonNode? MovedKg(RunComparison difference, string pollutant) =>
        ReportNumbers.Rounded(difference.MapChanges.FirstOrDefault(change => change.Pollutant == pollutant)?.MovedKg);

    private static JsonArray InputCells(ChangedInput input) =>
        new(input.Kind, input.What, input.Before, input.After, input.Origin.ToString());
}
