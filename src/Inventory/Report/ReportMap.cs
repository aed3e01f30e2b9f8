using System.Text.Json.Nodes;
using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Report;

/// <summary>
/// A map for the browser, still factored: the page multiplies footprints by totals for whichever pollutant and sector
/// is chosen, so its size does not grow with the number of layers. Fine grids are summed into blocks.
/// </summary>
/// <param name="pollutants">In the page's order.</param>
/// <param name="sectors">Likewise.</param>
internal sealed class ReportMap(IReadOnlyList<string> pollutants, List<string> sectors)
{
    private const long MostBlocks = 300_000;
    private const long MostNumbers = 450_000;

    /// <summary>What a strip counts for against <see cref="MostNumbers"/>, where a weight counts for one.</summary>
    private const long NumbersPerStrip = 4;

    /// <summary>Blocks stop growing at about this many along the longer side, whatever the map then takes.</summary>
    private const int FewestBlocksAcross = 64;

    /// <param name="maps">On one grid.</param>
    public JsonObject Of(List<SignedMap> maps)
    {
        var grid = maps[0].Map.Grid;
        int largestBlock = Math.Max(grid.Columns, grid.Rows) / FewestBlocksAcross;
        int block = Math.Max(RunMap.BlockFor(grid, MostBlocks), maps.Max(signed => signed.Map.Block));

        var coarse = InBlocksOf(block, maps);
        while (NumbersIn(coarse) > MostNumbers && block < largestBlock)
        {
            block *= 2;
            coarse = InBlocksOf(block, coarse);
        }

        return Json(grid, block, coarse);
    }

    private static List<SignedMap> InBlocksOf(int block, List<SignedMap> maps) =>
        maps.ConvertAll(signed => signed with { Map = signed.Map.InBlocksOf(block) });

    private static long NumbersIn(List<SignedMap> maps)
    {
        var footprints = maps.SelectMany(signed => signed.Map.Parts).Select(part => part.Footprint).Distinct();
        return footprints.Sum(footprint => footprint.Weights.Length + (NumbersPerStrip * footprint.Strips.Length));
    }

    private static JsonObject ProjectionJson(GridProjection projection)
    {
        var (sign, n, c, x0, y0) = projection.Constants;
        return new JsonObject
        {
            ["kind"] = projection.Kind.ToString(),
            ["meridian"] = projection.CentralMeridian,
            ["sign"] = sign,
            ["n"] = n,
            ["c"] = c,
            ["x0"] = x0,
            ["y0"] = y0,
        };
    }

    private JsonObject Json(Grid grid, int block, List<SignedMap> maps)
    {
        var footprints = new FootprintArrays(maps[0].Map.Blocks.Columns);
        var footprintAndSector = new List<int>();
        var kg = new List<float>();
        foreach (var load in maps.SelectMany(LoadsOf))
        {
            footprintAndSector.Add(footprints.Include(load.Footprint));
            footprintAndSector.Add(load.Sector);
            kg.AddRange(load.Kg.Select(amount => (float)amount));
        }

        return new JsonObject
        {
            ["columns"] = grid.Columns,
            ["rows"] = grid.Rows,
            ["block"] = block,
            ["bounds"] = new JsonArray(grid.X.Min, grid.Y.Min, grid.X.Max, grid.Y.Max),
            ["radius"] = grid.Radius,
            ["projection"] = grid.Projection is { } projection ? ProjectionJson(projection) : null,
            ["starts"] = ReportNumbers.Packed(footprints.Starts),
            ["runs"] = ReportNumbers.Packed(footprints.Strips),
            ["weights"] = ReportNumbers.Packed(footprints.Weights),
            ["parts"] = ReportNumbers.Packed(footprintAndSector),
            ["kg"] = ReportNumbers.Packed(kg),
        };
    }

    private IEnumerable<SectorLoad> LoadsOf(SignedMap signed)
    {
        // -1 for a pollutant of the page that this run does not have.
        List<string> ownPollutants = [.. signed.Map.Pollutants];
        int[] ownIndices = [.. pollutants.Select(name => ownPollutants.IndexOf(name))];

        foreach (var parts in signed.Map.Parts.GroupBy(part => (part.Footprint, part.Sector)))
        {
            double[] kg = Array.ConvertAll(ownIndices, p => p < 0 ? 0 : signed.Sign * parts.Sum(part => part.Kg[p]));
            yield return new SectorLoad(parts.Key.Footprint, IndexOfSector(parts.Key.Sector), kg);
        }
    }

    /// <summary>Two runs may spell a sector differently.</summary>
    private int IndexOfSector(string spelling)
    {
        var name = Name.Of(spelling);
        return sectors.FindIndex(sector => Name.Of(sector) == name);
    }

    /// <summary>What one sector puts on one footprint, with sector and pollutants in the page's order.</summary>
    private sealed record SectorLoad(Footprint Footprint, int Sector, double[] Kg);
}
