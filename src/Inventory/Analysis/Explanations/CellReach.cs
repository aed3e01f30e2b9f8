using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Analysis.Explanations;

/// <summary>Tells whether a source that is NE or C, and so has no footprint, might have emitted in a cell.</summary>
internal sealed class CellReach
{
    private readonly Grid _blocks;
    private readonly (int Column, int Row) _block;

    /// <summary>Those that hold the cell's centre, or whose other sectors put something in it.</summary>
    private readonly HashSet<string> _regions;

    public CellReach(RunMap map, ExplainedCell cell)
    {
        _blocks = map.Blocks;
        _block = (cell.Column / cell.Block, cell.Row / cell.Block);

        var holding = map.Regions.Where(region => Holds(region, new LonLat(cell.Lon, cell.Lat)));
        var areas = map.Parts.Where(part => part is { Lon: null, Identity: "" });
        var emitting = areas.Where(part => part.Footprint.ShareOf(_block.Column, _block.Row) > 0);
        _regions = [.. holding.Select(region => region.Id), .. emitting.Select(part => part.Region)];
    }

    public bool Includes(ActivityRecord row) =>
        row.Position() is { } position ? _blocks.CellOf(position) == _block : _regions.Contains(row.Region);

    /// <summary>An outline and a grid may count their longitudes a turn apart.</summary>
    private static bool Holds(MapRegion region, LonLat place)
    {
        double[] longitudes = [place.Lon, place.Lon - 360, place.Lon + 360];
        return Array.Exists(longitudes, lon => region.Rings.Sum(ring => Crossings(ring, lon, place.Lat)) % 2 == 1);
    }

    /// <summary>How often a ring of x, y pairs crosses the line that runs east from a place.</summary>
    private static int Crossings(double[] ring, double x, double y)
    {
        int crossings = 0;
        for (int i = 0; i + 3 < ring.Length; i += 2)
        {
            var from = new LonLat(ring[i], ring[i + 1]);
            var to = new LonLat(ring[i + 2], ring[i + 3]);
            bool spansLine = (from.Lat > y) != (to.Lat > y);
            if (spansLine && x < double.Lerp(from.Lon, to.Lon, (y - from.Lat) / (to.Lat - from.Lat)))
                crossings++;
        }
        return crossings;
    }
}
