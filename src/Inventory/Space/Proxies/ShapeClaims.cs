using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Regions;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;

namespace Inventory.Space.Proxies;

/// <summary>Tells which lines or polygons of a proxy lie in which regions, for the account.</summary>
/// <param name="label">What messages call the proxy.</param>
/// <param name="shapes">Of the proxy.</param>
/// <param name="map">All regions, whether they have activity or not.</param>
/// <param name="origin">Where the recipe names the proxy.</param>
internal sealed class ShapeClaims(string label, IReadOnlyList<WeightedShape> shapes, RegionMap map, Origin origin)
{
    private readonly Dictionary<Region, IPreparedGeometry> _prepared = [];

    public void Claim(IReadOnlyList<Region> regions, ProblemList problems, CancellationToken cancellation)
    {
        var served = regions.ToHashSet();
        var strays = new List<WeightedShape>();
        foreach (var shape in shapes.Where(shape => !shape.IsBlank))
        {
            cancellation.ThrowIfCancellationRequested();
            var near = map.Near(shape.Geometry.EnvelopeInternal).ToList();
            if (MeetsAny(shape.Geometry, near.FindAll(served.Contains)))
                shape.Row.Claim(RowUse.Used);
            else if (shape.Weight > 0 && !MeetsAny(shape.Geometry, near))
                strays.Add(shape);
        }

        if (strays.Count == 0)
            return;

        strays.Select(shape => shape.Row).Claim(RowUse.Named);
        problems.Warn(
            WarningCode.ProxyOutsideRegions,
            origin,
            $"{strays.Count:N0} of {shapes.Count:N0} shapes in {label} lie in no region and attract no emissions. "
                + "The totals are not affected."
        );
    }

    /// <summary>Most shapes start inside a region, which is far cheaper to tell than that they cross it.</summary>
    private bool MeetsAny(Geometry shape, List<Region> regions)
    {
        if (shape.IsEmpty)
            return false;

        var start = new LonLat(shape.Coordinate.X, shape.Coordinate.Y);
        return regions.Exists(region => region.Locate(start) != Location.Exterior)
            || regions.Exists(region => Prepared(region).Intersects(shape));
    }

    private IPreparedGeometry Prepared(Region region)
    {
        if (!_prepared.ContainsKey(region))
            _prepared[region] = PreparedGeometryFactory.Prepare(region.Geometry);

        return _prepared[region];
    }
}
