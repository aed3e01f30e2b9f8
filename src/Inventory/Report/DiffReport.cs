using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Lineage;
using static Inventory.Report.ReportPage;

namespace Inventory.Report;

/// <summary>The report of a difference between two runs.</summary>
internal static class DiffReport
{
    private const int MostInputs = 2000;

    /// <param name="stream">Left open.</param>
    /// <param name="difference">What changed.</param>
    /// <param name="before">Null if the runs are on different grids; the map of cells is then left out.</param>
    /// <param name="after">Gives the grid and the borders.</param>
    public static void Write(Stream stream, RunDifference difference, RunMap? before, RunMap after)
    {
        var pollutants = difference.Pollutants;
        List<string> sectors = [.. difference.Changes.Select(c => c.Sector).Distinct().Order(StringComparer.Ordinal)];
        var byRegion = difference.Changes.ToLookup(
            c => (c.Region, c.Sector, c.Pollutant),
            c => c.ActivityKg + c.StepsKg + c.FactorKg
        );
        static string Title(RunInfo run) => Wording.Title(run.Name, run.Year, run.Scenario);

        ReportPage.Write(
            stream,
            $"From {Title(difference.Before)} to {Title(difference.After)}",
            "diff.js",
            new JsonObject
            {
                ["runs"] = List([difference.Before, difference.After], run => new JsonObject
                {
                    ["title"] = Title(run),
                    ["id"] = run.RunId,
                }),
                ["pollutants"] = List(pollutants, p => p),
                ["sectors"] = List(sectors, s => s),
                ["comparable"] = before is not null,
                ["map"] = ReportMap.Of(before is null ? [(after, 0)] : [(before, -1), (after, 1)], pollutants, sectors),
                ["regions"] = ReportMap.Regions(after, id =>
                    List(sectors, sector =>
                        List(pollutants, p =>
                            byRegion.Contains((id, sector, p)) ? Number(byRegion[(id, sector, p)].Sum()) : null
                        )
                    )
                ),
                ["changes"] = List(difference.Summary(bySector: true), c => new JsonObject
                {
                    ["sector"] = c.Sector,
                    ["pollutant"] = c.Pollutant,
                    ["kg"] = new JsonArray(c.BeforeKg, c.ActivityKg, c.StepsKg, c.FactorKg, c.AfterKg),
                }),
                ["moved"] = List(pollutants, p =>
                    Number(difference.Map.FirstOrDefault(m => m.Pollutant == p)?.MovedKg)
                ),
                ["inputs"] = List(
                    difference.Inputs.OrderBy(i => i.Kind == "activity").Take(MostInputs),
                    i => new JsonArray(i.Kind, i.What, i.Before, i.After, i.Origin.ToString())
                ),
                ["moreInputs"] = Math.Max(0, difference.Inputs.Count - MostInputs),
            }
        );
    }
}
