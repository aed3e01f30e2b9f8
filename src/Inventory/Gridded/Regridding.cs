using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Space;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Gridded;

/// <summary>
/// Brings gridded inventories onto our grid: each variable becomes an emission with its own footprint.
/// </summary>
internal sealed class Regridding(Grid grid, RegionMap regions, FootprintCache cache)
{
    /// <summary>By the names of the regions that are cut out of them.</summary>
    private readonly Dictionary<string, Outline> _extents = [];

    private readonly HashSet<(Name Sector, string Identity)> _identities = [];

    public Regridded Of(List<GriddedSource> sources, List<Activity> activity, ParallelOptions parallel)
    {
        var extents = sources.ConvertAll(source => ExtentOf(source, activity));
        var footprints = new Footprint?[sources.Count];
        parallel.For(sources.Count, i =>
            footprints[i] = FootprintOf(sources[i], extents[i], parallel.CancellationToken)
        );

        var regridded = Regridded.None;
        foreach (var (source, footprint) in sources.Zip(footprints))
        {
            var emission = EmissionOf(source, footprint?.Amount ?? 0);
            regridded.Emissions.Add(emission);
            if (footprint is not null)
                regridded.Portions[emission] = new Portion(footprint, 1, source.Label, IsFallback: false);
        }
        return regridded;
    }

    private GivenEmission EmissionOf(GriddedSource source, double sumOfValues)
    {
        string extent = source.Settings.OutsideOnly ? ", outside our regions" : "";
        return new GivenEmission
        {
            Sector = source.Sector,
            Pollutant = source.Pollutant,
            Kg = sumOfValues * source.KgPerValue,
            Origin = source.File,
            Identity = NewIdentity(source),
            Label = source.Label,
            Citation = $"{source.Variable} in {source.Unit}{extent}",
        };
    }

    /// <summary>It says what is read, and not where the entry stands, so entries can change their order.</summary>
    private string NewIdentity(GriddedSource source)
    {
        var selection = source.Settings.Raster.Select.Select(pair => $"{pair.Key} = {pair.Value}");
        string extent = source.Settings.OutsideOnly ? "outside" : "";
        string[] traits =
        [
            $"{source.Label} for {source.Pollutant}",
            .. selection.Order(StringComparer.Ordinal),
            extent,
        ];
        string read = Wording.Joined(", ", traits);

        string identity = read;
        for (int repeat = 2; !_identities.Add((source.Sector, identity)); repeat++)
            identity = $"{read}, entry {repeat}";
        return identity;
    }

    /// <summary>The part of the world where the source counts.</summary>
    private Outline ExtentOf(GriddedSource source, List<Activity> activity)
    {
        var ours = source.Settings.OutsideOnly ? EstimatedRegions(source.Sector, activity) : [];
        string names = string.Join('\n', ours);
        if (!_extents.TryGetValue(names, out var extent))
        {
            extent = Outline.Of(WorldWithout(ours));
            _extents[names] = extent;
        }
        return extent;
    }

    /// <summary>
    /// The regions that we have an estimate for: in this sector if it is one of ours, and otherwise in any.
    /// A neighbour in the boundary file is not among them.
    /// </summary>
    private List<Region> EstimatedRegions(Name sector, List<Activity> activity)
    {
        var ofSector = activity.FindAll(row => row.Key.Sector == sector);
        var estimated = (ofSector.Count > 0 ? ofSector : activity).Where(row => row.IsEstimated);
        return [.. estimated.Select(row => regions[row.Key.Region]).Distinct()];
    }

    private static Geometry WorldWithout(List<Region> regions)
    {
        var world = GeometryFactory.Default.ToGeometry(new Envelope(-180, 180, -90, 90));
        if (regions.Count == 0)
            return world;

        var ours = OverlayNGRobust.Union(regions.ConvertAll(region => region.Geometry));
        return OverlayNGRobust.Overlay(world, ours, SpatialFunction.Difference);
    }

    /// <summary>On one thread, since the sources are worked on side by side.</summary>
    private Footprint? FootprintOf(GriddedSource source, Outline extent, CancellationToken cancellation)
    {
        Footprint? Overlay()
        {
            var alone = new ParallelOptions { MaxDegreeOfParallelism = 1, CancellationToken = cancellation };
            using var raster = source.Open();
            return RasterOverlay.Of(raster, source.PerArea, [extent], grid, source.File, alone)[0].Footprint;
        }

        return cache.Get(CachedProxy.Key(source.Content, grid), [extent], () => new([Overlay()], [])).Footprints[0];
    }
}
