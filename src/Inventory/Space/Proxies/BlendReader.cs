using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Caching;

namespace Inventory.Space.Proxies;

/// <summary>
/// Sorts the proxies of a recipe into a blend for each sector. A proxy that several entries name is opened once.
/// </summary>
internal sealed class BlendReader(ProxyFiles files, FootprintCache cache, ProblemList problems)
{
    /// <summary>Shares that miss 1 by no more than this add up.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Shares that miss 1 by no more than this, as three of 0.333 do, are rescaled.</summary>
    private const double MostRescaled = 0.005;

    /// <summary>By identity. Null for a proxy that could not be read, which has been reported.</summary>
    private readonly Dictionary<string, IProxy?> _opened = [];

    public ILookup<Name, ProxyShare> Of(IEnumerable<ProxySettings> entries)
    {
        var shares = new List<SectorShare>();
        foreach (var entry in entries)
        {
            WarnOfIdleAreas(entry);
            IProxy[] choices = [.. entry.Choices.Select(OpenOnce).OfType<IProxy>()];
            var share = new ProxyShare(entry.Share, choices, entry.Origin);
            foreach (var sector in entry.Sectors.Select(Name.Of).Distinct())
                shares.Add(new SectorShare(sector, share));
        }
        return Rescaled(shares);
    }

    private void WarnOfIdleAreas(ProxySettings entry)
    {
        foreach (var area in entry.Choices.Where(choice => choice.File is null))
            IdleProxyKeys.OfArea(area, entry.Origin, problems);

        if (entry.Choices.SkipLast(1).Any(choice => choice.File is null))
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                entry.Origin,
                "A proxy with no `file` is area, which is never zero, so the `fallback` after it is not used. "
                    + "Give it a file, or remove the fallback."
            );
        }
    }

    private ILookup<Name, ProxyShare> Rescaled(List<SectorShare> shares)
    {
        var sums = new Dictionary<Name, double>();
        foreach (var blend in shares.GroupBy(s => s.Sector, s => s.Proxy))
        {
            sums[blend.Key] = blend.Sum(proxy => proxy.Share);
            CheckSum(blend.Key, sums[blend.Key], blend.First().Origin);
        }
        return shares.ToLookup(s => s.Sector, s => s.Proxy with { Share = s.Proxy.Share / sums[s.Sector] });
    }

    private void CheckSum(Name sector, double sum, Origin origin)
    {
        double gap = Math.Abs(sum - 1);
        if (!(gap > Rounding))
            return;

        string cause = $"The shares of the proxies of {sector} add up to {Wording.Number(sum)}";
        if (gap > MostRescaled)
            problems.Error(origin, $"{cause}, not 1. Set `share` in each of its [[proxies]].");
        else
            problems.Warn(WarningCode.RescaledShares, origin, $"{cause}, and were rescaled to add up to 1.");
    }

    private IProxy? OpenOnce(ProxyFile proxy)
    {
        if (proxy.File is not { } spec)
            return AreaProxy.Instance;

        if (!_opened.ContainsKey(proxy.Identity))
            _opened[proxy.Identity] = Open(proxy, spec);
        return _opened[proxy.Identity];
    }

    private IProxy? Open(ProxyFile proxy, TableSpec spec)
    {
        var opened = problems.Try(() => files.Open(proxy, spec));
        if (opened is null)
            return null;

        return opened.Content is null ? opened.Proxy : new CachedProxy(opened.Proxy, opened.Content, cache);
    }

    private sealed record SectorShare(Name Sector, ProxyShare Proxy);
}
