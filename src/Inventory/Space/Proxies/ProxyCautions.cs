using Inventory.Diagnostics;

namespace Inventory.Space.Proxies;

/// <summary>Warns where proxies fail their regions: once for each proxy, with the mass at stake.</summary>
internal static class ProxyCautions
{
    /// <summary>A raster that reaches this share of a region's area covers the region.</summary>
    private const double WholeRegion = 0.999;

    /// <param name="unmet">Those whose proxy of this round adds up to zero.</param>
    /// <param name="round">From 0.</param>
    /// <param name="problems">Receives the warnings.</param>
    public static void WarnOfFallbacks(List<ProxyDemand> unmet, int round, ProblemList problems)
    {
        foreach (var demands in unmet.GroupBy(demand => demand.Share.Origin))
        {
            var share = demands.First().Share;
            var regions = demands.Select(demand => demand.Region).Distinct().OrderBy(region => region.Id).ToList();
            problems.Warn(
                WarningCode.ProxyFallback,
                share.Origin,
                $"The proxy {share.Choice(round).Label} adds up to zero in {Wording.List(regions)}, "
                    + $"which {(regions.Count == 1 ? "falls" : "fall")} back to {share.Choice(round + 1).Label}.",
                demands.Select(demand => demand.Mass)
            );
        }
    }

    /// <param name="proxy">Only a raster can fall short.</param>
    /// <param name="met">The demands that it has met, each with its footprint.</param>
    /// <param name="problems">Receives the warning.</param>
    public static void WarnOfPartialCover(IProxy proxy, IEnumerable<MetDemand> met, ProblemList problems)
    {
        var partial = met.Where(one => one.Footprint.Reached < WholeRegion).ToList();
        if (partial.Count == 0)
            return;

        var parts = partial
            .DistinctBy(one => one.Demand.Region)
            .OrderBy(one => one.Footprint.Reached)
            .Select(one => $"{Wording.Number(100 * one.Footprint.Reached, 3)}% of {one.Demand.Region}");
        problems.Warn(
            WarningCode.ProxyCoversPart,
            proxy.File,
            $"The raster reaches only {Wording.List(parts)}, so all of a region's emissions go to that part. "
                + "Use a raster that covers the whole region.",
            partial.Select(one => one.Demand.Mass)
        );
    }
}
