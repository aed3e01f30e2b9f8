using Inventory.Diagnostics;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;

namespace Inventory.Tests.Space;

internal static class AreaFootprint
{
    /// <summary>One region, spread by its area.</summary>
    public static Footprint Of(Region region, Grid grid)
    {
        var footprint = AreaProxy.Instance.Spread([region], grid, new ParallelOptions(), new ProblemList())[0];
        Assert.NotNull(footprint);
        return footprint;
    }
}
