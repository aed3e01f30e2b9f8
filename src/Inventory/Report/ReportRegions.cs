using System.Text.Json.Nodes;
using Inventory.Formats.Json;
using Inventory.Lineage;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Shapes;

namespace Inventory.Report;

/// <summary>Each region's name, area and totals, and its borders in cells from the grid's south-west corner.</summary>
internal static class ReportRegions
{
    /// <summary>Border points closer than this share of the map's width are thinned out.</summary>
    private const double Detail = 1.0 / 4000;

    /// <summary>Borders with more coordinates than this are thinned further, in proportion.</summary>
    private const double MostCoordinates = 400_000;

    /// <summary>A ring with fewer coordinates than this keeps all its points.</summary>
    private const int FewestCoordinatesThinned = 20;

    private const double SquareMetresPerKm2 = 1e6;

    /// <param name="map">Gives the regions and the grid.</param>
    /// <param name="massesOf">Takes a region's id.</param>
    /// <param name="gapsOf">Likewise.</param>
    public static JsonArray Of(RunMap map, Func<string, JsonNode> massesOf, Func<string, JsonNode> gapsOf)
    {
        var areas = new CellAreas(map.Grid);
        double spacing = LeastSpacing(map);
        return map.Regions.ToJsonArray(region => new JsonObject
        {
            ["id"] = region.Id,
            ["name"] = region.Aliases.FirstOrDefault(region.Id),
            ["km2"] = ReportNumbers.Rounded(SquareKilometres(region)),
            ["rings"] = Borders(region),
            ["kg"] = massesOf(region.Id),
            ["gaps"] = gapsOf(region.Id),
        });

        JsonArray Borders(MapRegion region)
        {
            var rings = areas.OnMap(Outline.Of(region.Rings)).Rings;
            return rings.ToJsonArray(ring => ReportNumbers.Packed(Thinned(ring, map.Grid, spacing)));
        }
    }

    /// <summary>Between the points of a border, in cells.</summary>
    private static double LeastSpacing(RunMap map)
    {
        int width = Math.Max(map.Grid.Columns, map.Grid.Rows);
        int coordinates = map.Regions.Sum(region => region.Rings.Sum(ring => ring.Length));
        return Detail * width * Math.Max(1, coordinates / MostCoordinates);
    }

    private static double SquareKilometres(MapRegion region) =>
        Sphere.SquareMetres(region.Rings.Sum(ring => Sphere.RingArea(ring))) / SquareMetresPerKm2;

    /// <summary>As x, y pairs in cells, without the point that closes the ring.</summary>
    private static List<float> Thinned(double[] ring, Grid grid, double spacing)
    {
        double cellWidth = grid.X.Step;
        double cellHeight = grid.Y.Step;
        bool keepsAll = ring.Length < FewestCoordinatesThinned;

        var kept = new List<float>();
        for (int i = 0; i < ring.Length - 2; i += 2)
        {
            float x = (float)((ring[i] - grid.X.Min) / cellWidth);
            float y = (float)((ring[i + 1] - grid.Y.Min) / cellHeight);
            if (i == 0 || keepsAll || Math.Abs(x - kept[^2]) + Math.Abs(y - kept[^1]) >= spacing)
                kept.AddRange(x, y);
        }
        return kept;
    }
}
