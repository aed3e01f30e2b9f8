using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Rasters;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions by a raster of counts or densities, such as population.</summary>
internal sealed class RasterProxy(string label, Func<Raster> open, bool density, Origin file) : IProxy
{
    /// <summary>A raster that reaches this share of a region's area covers the region.</summary>
    private const double WholeRegion = 0.999;

    public string Label => label;

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        using var raster = open();
        var results = RasterOverlay.Of(raster, density, [.. regions.Select(r => r.Outline)], grid, file, parallel);
        for (int i = 0; i < regions.Count; i++)
        {
            if (results[i] is { Footprint: not null, Reached: < WholeRegion })
                problems.Warn(WarningCode.ProxyCoversPart, file, ReachesOnly(results[i].Reached, regions[i]));
        }
        return Array.ConvertAll(results, result => result.Footprint);
    }

    private static string ReachesOnly(double share, Region region) =>
        $"The raster reaches only {Wording.Number(100 * share, 3)}% of {region}, "
        + "so all of that region's emissions go to that part. Use a raster that covers the whole region.";
}
