using Inventory.Diagnostics;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Space.Proxies;

/// <summary>A costly proxy behind the cache.</summary>
/// <param name="proxy">Its warnings must not name its file, which may have another name next time.</param>
/// <param name="content">The hashes of its files, and its options.</param>
/// <param name="file">Where its warnings point.</param>
/// <param name="cache">The run's cache.</param>
internal sealed class CachedProxy(IProxy proxy, string content, Origin file, FootprintCache cache) : IProxy
{
    public string Label => proxy.Label;

    /// <summary>The module's id changes with the code, so no other build's entries are ever used.</summary>
    public static string Key(string content, Grid grid) =>
        $"{typeof(CachedProxy).Module.ModuleVersionId}\n{content}\n{grid}\n";

    public Footprint?[] Spread(IReadOnlyList<Region> regions, Grid grid, ParallelOptions parallel, ProblemList problems)
    {
        var entry = cache.Get(Key(content, grid) + string.Join('\n', regions), regions.Select(r => r.Outline), () =>
        {
            var own = new ProblemList();
            return new(proxy.Spread(regions, grid, parallel, own), [.. own.ToList().Select(p => p.Message)]);
        });
        foreach (string warning in entry.Warnings)
            problems.Warn(file, warning);
        return entry.Footprints;
    }
}
