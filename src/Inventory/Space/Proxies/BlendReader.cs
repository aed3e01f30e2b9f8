using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Caching;

namespace Inventory.Space.Proxies;

/// <summary>Sorts the proxies of a recipe into a blend for each sector. A proxy that several entries name is opened once.</summary>
internal sealed class BlendReader(ProxyFiles files, FootprintCache cache, ProblemList problems)
{
    private readonly Dictionary<string, IProxy?> _opened = [];

    public ILookup<Name, ProxyShare> Of(IEnumerable<ProxySettings> entries, IReadOnlySet<Name> sectors)
    {
        var shares = new List<(Name Sector, ProxyShare Share)>();
        foreach (var entry in entries)
        {
            var share = new ProxyShare(entry.Share, [.. entry.Choices.Select(Open).OfType<IProxy>()], entry.Origin);
            foreach (var sector in entry.Sectors.Select(Name.Of).Distinct())
            {
                if (!sectors.Contains(sector) && sectors.Count > 0)
                    problems.Warn(
                        entry.Origin,
                        $"No activity is in the sector {Wording.Quote(sector.Text)}, so this proxy is not used for it. {Wording.Suggest(sector.Text, sectors.Select(s => s.Text))}"
                    );
                shares.Add((sector, share));
            }
        }

        var sums = shares.GroupBy(s => s.Sector).ToDictionary(g => g.Key, g => g.Sum(s => s.Share.Share));
        foreach (var (sector, sum) in sums.Where(s => Math.Abs(s.Value - 1) > 1e-9))
        {
            var origin = shares.Find(s => s.Sector == sector).Share.Origin;
            string cause = $"The shares of the proxies of {sector} add up to {Wording.Number(sum)}";
            if (Math.Abs(sum - 1) > 0.005)
                problems.Error(origin, $"{cause}, not 1. Set `share` in each of its [[proxies]].");
            else
                problems.Warn(origin, $"{cause}, and were rescaled to add up to 1.");
        }
        return shares.ToLookup(s => s.Sector, s => s.Share with { Share = s.Share.Share / sums[s.Sector] });
    }

    private IProxy? Open(ProxyFile proxy)
    {
        if (proxy.File is not { } spec)
            return AreaProxy.Instance;
        if (!_opened.TryGetValue(proxy.Identity, out var opened))
        {
            _opened[proxy.Identity] = opened =
                problems.Try(() => files.Open(proxy, spec)) is not var (read, content) ? null
                : content is null ? read
                : new CachedProxy(read, content, new Origin(spec.File), cache);
        }
        return opened;
    }
}
