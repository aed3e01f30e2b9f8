using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;
using Inventory.Space.Rasters;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>Shares a region's emissions by a raster of counts or densities, such as population.</summary>
internal sealed class RasterProxy(string label, Func<Raster> open, bool density, Origin file, RowId row) : IProxy
{
    public string Label => label;

    public Origin File => file;

    public IEnumerable<RowId> Rows => [row];

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        using var raster = open();
        var results = RasterOverlay.Of(raster, density, [.. regions.Select(r => r.Outline)], grid, file, parallel);
        return Array.ConvertAll(results, result => result.Footprint?.Reaching(result.Reached));
    }

    public void Claim(IReadOnlyList<Region> regions, ParallelOptions parallel, ProblemList problems) =>
        row.Claim(RowUse.Used);
}
