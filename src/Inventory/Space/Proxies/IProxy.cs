using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>A way of sharing a region's emissions over space.</summary>
internal interface IProxy
{
    /// <summary>What messages and explanations call it.</summary>
    string Label { get; }

    /// <summary>One footprint for each region; null where the proxy adds up to zero.</summary>
    Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems);
}
