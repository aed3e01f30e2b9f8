using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>A costly proxy behind the cache.</summary>
/// <param name="proxy">Its warnings must not name its file, which may have another name next time.</param>
/// <param name="content">The hashes of its files, and its options.</param>
/// <param name="cache">The run's cache.</param>
internal sealed class CachedProxy(IProxy proxy, string content, FootprintCache cache) : IProxy
{
    public string Label => proxy.Label;

    public Origin File => proxy.File;

    public IEnumerable<RowId> Rows => proxy.Rows;

    /// <summary>The module's id changes with the code, so nothing that other code cached is ever used.</summary>
    public static string Key(string content, Grid grid) =>
        $"{typeof(CachedProxy).Module.ModuleVersionId}\n{content}\n{grid}\n";

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        // The regions' names are in the key because the warnings hold them.
        string key = Key(content, grid) + string.Join('\n', regions);
        var outlines = regions.Select(region => region.Outline);
        var cached = cache.Get(key, outlines, () => Make(regions, grid, parallel));

        foreach (var (code, message) in cached.Warnings)
            problems.Add(new Problem(Severity.Warning, File, message) { Code = code });
        return cached.Footprints;
    }

    public void Claim(IReadOnlyList<Region> regions, ParallelOptions parallel, ProblemList problems) =>
        proxy.Claim(regions, parallel, problems);

    private CachedFootprints Make(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel)
    {
        var warnings = new ProblemList();
        var footprints = proxy.Spread(regions, grid, parallel, warnings);
        var kept = warnings.ToList().Select(warning => new CachedWarning(warning.Code, warning.Message));
        return new CachedFootprints(footprints, [.. kept]);
    }
}
