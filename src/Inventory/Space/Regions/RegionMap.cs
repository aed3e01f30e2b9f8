using Inventory.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace Inventory.Space.Regions;

/// <summary>All regions of an inventory, found by id or by place.</summary>
internal sealed class RegionMap
{
    // In degrees. The step north is much the smaller, so that it decides only on a border that runs east and west.
    private const double NudgeEast = 1e-8;
    private const double NudgeNorth = 1e-11;

    private readonly Dictionary<Name, Region> _byId;
    private readonly Lazy<STRtree<Region>> _byBounds;

    public RegionMap(IEnumerable<Region> regions)
    {
        All = [.. regions.OrderBy(region => region.Id)];
        _byId = All.ToDictionary(region => region.Id);
        _byBounds = new Lazy<STRtree<Region>>(IndexByBounds);
    }

    /// <summary>In the order of their ids.</summary>
    public IReadOnlyList<Region> All { get; }

    public Region this[Name id] => _byId[id];

    public bool Contains(Name id) => _byId.ContainsKey(id);

    /// <summary>The regions whose bounds meet these, at any turn of 360°.</summary>
    public IEnumerable<Region> Near(Envelope bounds)
    {
        var found = Enumerable.Range(-1, 3).SelectMany(turn => _byBounds.Value.Query(Shifted(bounds, turn)));
        return found.Distinct().OrderBy(region => region.Id);
    }

    /// <summary>
    /// The regions that hold a position: one, unless they overlap. On a shared border it counts once,
    /// for the region to its east and north, as it does for cells.
    /// </summary>
    public List<Region> Holding(LonLat position)
    {
        var inside = new List<Region>();
        var touching = new List<Region>();
        foreach (var region in Near(new Envelope(position.Lon, position.Lon, position.Lat, position.Lat)))
        {
            var location = region.Locate(position);
            if (location == Location.Interior)
                inside.Add(region);
            else if (location == Location.Boundary)
                touching.Add(region);
        }

        if (touching.Count == 0)
            return inside;

        var nudged = new LonLat(position.Lon + NudgeEast, position.Lat + NudgeNorth);
        inside.AddRange(touching.Where(region => region.Locate(nudged) == Location.Interior));
        return inside.Count > 0 ? inside : [touching[0]];
    }

    private static Envelope Shifted(Envelope bounds, int turns) =>
        new(bounds.MinX + (360 * turns), bounds.MaxX + (360 * turns), bounds.MinY, bounds.MaxY);

    private STRtree<Region> IndexByBounds()
    {
        var tree = new STRtree<Region>();
        foreach (var region in All)
            tree.Insert(region.Outline.Bounds, region);

        tree.Build();
        return tree;
    }
}
