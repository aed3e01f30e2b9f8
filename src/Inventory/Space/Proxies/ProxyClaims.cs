using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Space.Proxies;

/// <summary>Answers for the rows of proxies that no footprint rests on, and names idle entries.</summary>
/// <param name="blends">The proxies of each sector.</param>
/// <param name="areas">The sources that are spread over their regions, and so follow proxies.</param>
/// <param name="all">Points and gridded inventories too.</param>
internal sealed class ProxyClaims(ILookup<Name, ProxyShare> blends, SourceReach areas, SourceReach all)
{
    public void Claim(ProblemList problems)
    {
        // The first claim stands, and a proxy that several sectors share is unused only if it serves none of them.
        RowUse[] strongestFirst = [RowUse.Excluded, RowUse.OtherYears, RowUse.Named];
        var byUse = blends.ToLookup(blend => areas.UseOfIdle(Key.Any with { Sector = blend.Key }));
        foreach (var use in strongestFirst)
        {
            var proxies = byUse[use].SelectMany(blend => blend).SelectMany(share => share.Choices).Distinct();
            proxies.SelectMany(proxy => proxy.Rows).Claim(use);
        }

        foreach (var blend in byUse[RowUse.Named])
            problems.Warn(WarningCode.UnusedEntry, blend.First().Origin, NotUsedFor(blend.Key));
    }

    private string NotUsedFor(Name sector) =>
        all.HasSector(sector)
            ? $"The sector {Wording.Quote(sector.Text)} has only points or gridded inventories, which stay where they "
                + "are, so this proxy is not used for it. Take the sector out of `sectors`."
            : $"No activity is in the sector {Wording.Quote(sector.Text)}, so this proxy is not used for it. "
                + all.SuggestSector(sector);
}
