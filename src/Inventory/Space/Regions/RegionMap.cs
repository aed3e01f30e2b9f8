using Inventory.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace Inventory.Space.Regions;

/// <summary>All regions of an inventory, found by id or by place.</summary>
internal sealed class RegionMap
{
    private readonly Dictionary<Name, Region> _byId;
    private readonly Lazy<STRtree<Region>> _tree;

    public RegionMap(IEnumerable<Region> regions)
    {
        All = [.. regions.OrderBy(r => r.Id)];
        _byId = All.ToDictionary(r => r.Id);
        _tree = new(() =>
        {
            var tree = new STRtree<Region>();
            foreach (var region in All)
                tree.Insert(region.Outline.Bounds, region);
            tree.Build();
            return tree;
        });
    }

    public IReadOnlyList<Region> All { get; }

    public Region this[Name id] => _byId[id];

    public bool Contains(Name id) => _byId.ContainsKey(id);

    /// <summary>The regions whose bounds meet these, at any turn of 360°.</summary>
    public IEnumerable<Region> Near(Envelope bounds) =>
        Enumerable
            .Range(-1, 3)
            .SelectMany(turn =>
                _tree.Value.Query(
                    new Envelope(bounds.MinX + (360 * turn), bounds.MaxX + (360 * turn), bounds.MinY, bounds.MaxY)
                )
            )
            .Distinct()
            .OrderBy(r => r.Id);

    /// <summary>
    /// The regions that hold a position: one, unless they overlap. On a shared border it counts once,
    /// for the region to its east and north, as it does for cells.
    /// </summary>
    public List<Region> Holding(LonLat position)
    {
        List<Region> inside = [],
            touching = [];
        foreach (var region in Near(new Envelope(position.Lon, position.Lon, position.Lat, position.Lat)))
        {
            var where = region.Locate(position);
            if (where != Location.Exterior)
                (where == Location.Interior ? inside : touching).Add(region);
        }
        if (touching.Count == 0)
            return inside;
        var nudged = new LonLat(position.Lon + 1e-8, position.Lat + 1e-11);
        inside.AddRange(touching.Where(r => r.Locate(nudged) == Location.Interior));
        return inside.Count > 0 ? inside : [touching[0]];
    }
}
