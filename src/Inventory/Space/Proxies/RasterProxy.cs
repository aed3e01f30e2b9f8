using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Rasters;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions by a raster of counts or densities, such as population.</summary>
internal sealed class RasterProxy(string label, Func<Raster> open, bool density, Origin file) : IProxy
{
    public string Label => label;

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        using var raster = open();
        var results = RasterOverlay.Of(raster, density, [.. regions.Select(r => r.Outline)], grid, file, parallel);
        foreach (
            var (region, result) in regions
                .Zip(results)
                .Where(r => r.Second is { Footprint: not null, Reached: < 0.999 })
        )
            problems.Warn(
                file,
                $"The raster reaches only {Wording.Number(100 * result.Reached, 3)}% of {region}, so all of that region's emissions go to that part. Use a raster that covers the whole region."
            );
        return Array.ConvertAll(results, r => r.Footprint);
    }
}
