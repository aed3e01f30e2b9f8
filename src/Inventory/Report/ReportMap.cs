using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Inventory.Lineage;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Shapes;
using static Inventory.Report.ReportPage;

namespace Inventory.Report;

/// <summary>
/// A map for the browser, still factored: the page multiplies footprints by totals for whichever pollutant and sector is chosen,
/// so its size does not grow with the number of layers. Fine grids are summed into blocks.
/// </summary>
internal static class ReportMap
{
    private const long MostBlocks = 300_000,
        MostNumbers = 450_000;

    /// <summary>Border points closer than this share of the map's width are thinned out.</summary>
    private const double Detail = 1.0 / 4000;

    /// <param name="maps">On one grid, each with the sign that it counts by.</param>
    /// <param name="pollutants">In the page's order.</param>
    /// <param name="sectors">Likewise.</param>
    public static JsonObject Of(
        List<(RunMap Map, int Sign)> maps,
        IReadOnlyList<string> pollutants,
        List<string> sectors
    )
    {
        var grid = maps[0].Map.Grid;
        List<(Footprint Footprint, int Sector, double[] Kg)> parts;
        int block = Math.Max(RunMap.BlockFor(grid, MostBlocks), maps.Max(m => m.Map.Block));
        for (; ; block *= 2)
        {
            maps = maps.ConvertAll(m => m with { Map = m.Map.InBlocksOf(block) });
            parts = Parts(maps, pollutants, sectors);
            if (
                parts.Select(p => p.Footprint).Distinct().Sum(f => f.Weights.Length + (4L * f.Strips.Length))
                    <= MostNumbers
                || block >= Math.Max(grid.Columns, grid.Rows) / 64
            )
                break;
        }

        var footprints = parts.Select(p => p.Footprint).Distinct().Index().ToDictionary(f => f.Item, f => f.Index);
        var (runs, weights, starts) = (new List<int>(), new List<float>(), new List<int> { 0 });
        int columns = maps[0].Map.Blocks.Columns;
        foreach (var footprint in footprints.Keys)
        {
            foreach (var run in footprint.Strips)
                runs.AddRange(
                    (run.Row * columns) + run.Column,
                    run.IsConstant ? -run.Length : run.Length,
                    weights.Count + run.Offset
                );
            weights.AddRange(footprint.Weights.Select(w => (float)w));
            starts.Add(runs.Count);
        }
        return new JsonObject
        {
            ["columns"] = grid.Columns,
            ["rows"] = grid.Rows,
            ["block"] = block,
            ["bounds"] = new JsonArray(grid.X.Min, grid.Y.Min, grid.X.Max, grid.Y.Max),
            ["radius"] = grid.Radius,
            ["projection"] = grid.Projection is not { Constants: var (sign, n, c, x0, y0) } p
                ? null
                : new JsonObject
                {
                    ["kind"] = p.Kind.ToString(),
                    ["meridian"] = p.CentralMeridian,
                    ["sign"] = sign,
                    ["n"] = n,
                    ["c"] = c,
                    ["x0"] = x0,
                    ["y0"] = y0,
                },
            ["starts"] = Packed(starts),
            ["runs"] = Packed(runs),
            ["weights"] = Packed(weights),
            ["parts"] = Packed([.. parts.SelectMany(part => new[] { footprints[part.Footprint], part.Sector })]),
            ["kg"] = Packed([.. parts.SelectMany(part => part.Kg.Select(kg => (float)kg))]),
        };
    }

    /// <summary>Each region's name, its area, and its rings in cells from the grid's south-west corner.</summary>
    public static JsonArray Regions(RunMap map, Func<string, JsonNode> totals)
    {
        var (grid, areas) = (map.Grid, new CellAreas(map.Grid));
        double least =
            Detail
            * Math.Max(grid.Columns, grid.Rows)
            * Math.Max(1, map.Regions.Sum(r => r.Rings.Sum(ring => ring.Length)) / 400_000.0);
        return List(map.Regions, region => new JsonObject
        {
            ["id"] = region.Id,
            ["name"] = region.Aliases.FirstOrDefault(region.Id),
            ["km2"] = Number(Sphere.SquareMetres(region.Rings.Sum(ring => Sphere.RingArea(ring))) / 1e6),
            ["rings"] = List(areas.OnMap(Outline.Of(region.Rings)).Rings, ring => Packed(Thinned(ring, grid, least))),
            ["kg"] = totals(region.Id),
        });
    }

    private static List<(Footprint Footprint, int Sector, double[] Kg)> Parts(
        List<(RunMap Map, int Sign)> maps,
        IReadOnlyList<string> pollutants,
        List<string> sectors
    ) =>
        [
            .. maps.SelectMany(m =>
            {
                int[] places = [.. pollutants.Select(name => m.Map.Pollutants.ToList().IndexOf(name))];
                return m
                    .Map.Parts.GroupBy(part => (part.Footprint, part.Sector))
                    .Select(same =>
                        (
                            same.Key.Footprint,
                            sectors.FindIndex(s => Quantities.Name.Of(s) == Quantities.Name.Of(same.Key.Sector)),
                            Array.ConvertAll(places, p => p < 0 ? 0 : m.Sign * same.Sum(part => part.Kg[p]))
                        )
                    );
            }),
        ];

    private static List<float> Thinned(double[] ring, Grid grid, double least)
    {
        var (points, dx, dy) = (new List<float>(), grid.X.Step, grid.Y.Step);
        for (int i = 0; i < ring.Length - 2; i += 2)
        {
            var (x, y) = ((float)((ring[i] - grid.X.Min) / dx), (float)((ring[i + 1] - grid.Y.Min) / dy));
            if (i == 0 || ring.Length < 20 || Math.Abs(x - points[^2]) + Math.Abs(y - points[^1]) >= least)
                points.AddRange(x, y);
        }
        return points;
    }

    private static string Packed<T>(List<T> numbers)
        where T : unmanaged => Convert.ToBase64String(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(numbers)));
}
