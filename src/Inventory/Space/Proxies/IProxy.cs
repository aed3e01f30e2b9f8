using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>A way of sharing a region's emissions over space.</summary>
internal interface IProxy
{
    /// <summary>What messages and explanations call it.</summary>
    string Label { get; }

    /// <summary>Blank for area.</summary>
    Origin File { get; }

    /// <summary>Its points or shapes in the account. A raster is one row.</summary>
    IEnumerable<RowId> Rows { get; }

    /// <summary>One footprint for each region; null where the proxy adds up to zero.</summary>
    Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems);

    /// <summary>
    /// Claims the rows that serve these regions, and names those that lie in none.
    /// It stands apart from <see cref="Spread"/>, which the cache may spare.
    /// </summary>
    void Claim(IReadOnlyList<Region> regions, ParallelOptions parallel, ProblemList problems);
}
