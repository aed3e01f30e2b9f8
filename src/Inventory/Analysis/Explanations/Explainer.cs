using Inventory.Lineage;

namespace Inventory.Analysis.Explanations;

/// <summary>Follows a number back to the rows that it came from.</summary>
internal sealed class Explainer
{
    private readonly StoredRun _run;
    private readonly ResolvedQuestion _question;
    private readonly ILookup<AllocationKey, MapPart> _parts;

    private Explainer(StoredRun run, ResolvedQuestion question)
    {
        _run = run;
        _question = question;
        _parts = run.Map.Parts.ToLookup(part => new AllocationKey(part.Sector, part.Region, part.Lon, part.Lat));
    }

    /// <exception cref="InputException">The question does not fit the run.</exception>
    public static Explanation Answer(StoredRun run, Question question, CancellationToken cancellation)
    {
        var resolved = ResolvedQuestion.Of(question, run);
        var explainer = new Explainer(run, resolved);

        var rows = run.Activity.Cancellable(cancellation).Where(resolved.Covers);
        var chains = rows.SelectMany(explainer.ChainsOf).ToList();
        return new Explanation(
            resolved.Pollutant,
            chains.Sum(chain => chain.Kg ?? 0),
            resolved.Cell,
            [.. chains.OrderByDescending(chain => chain.Kg)]
        );
    }

    /// <summary>One for each source that the steps make of the row; none if it does not reach the cell.</summary>
    private IEnumerable<Chain> ChainsOf(ActivityRecord row)
    {
        var proxies = ProxiesOf(row);
        if (_question.Cell is not null && proxies.Count == 0)
            return [];

        double share = _question.Cell is null ? 1 : proxies.Sum(proxy => proxy.BlendShare * proxy.CellShare);
        return _run.Sources[row.Id].Select(source => ChainOf(row, source, proxies, share));
    }

    /// <summary>Those that bring some of the row to the cell. A gridded inventory is its own proxy.</summary>
    private List<ProxyPart> ProxiesOf(ActivityRecord row)
    {
        var parts = _parts[new AllocationKey(row.Sector, row.Region, row.Lon, row.Lat)]
            .Where(part => row.Given.Length == 0 || row.Given.StartsWith(part.Proxy, StringComparison.Ordinal))
            .DistinctBy(part => (part.Proxy, part.Share, part.Footprint));
        var proxies = parts.Select(part => new ProxyPart(part.Proxy, part.Share, CellShareOf(part)));
        return [.. proxies.Where(proxy => proxy.CellShare > 0)];
    }

    private double CellShareOf(MapPart part) =>
        _question.Cell is { } cell ? part.Footprint.ShareOf(cell.Column / cell.Block, cell.Row / cell.Block) : 1;

    private Chain ChainOf(ActivityRecord row, SourceRecord source, List<ProxyPart> proxies, double share)
    {
        var rate = _run.Rates[source.Rates][_question.Pollutant];
        double? sourceKg = source.Amount * rate.KgPerUnit;
        string notation = source.Notation.Length > 0 ? source.Notation : rate.Notation;
        return new Chain(
            row.Region,
            row.Sector,
            source.Fuel,
            source.Technology,
            sourceKg * share,
            sourceKg,
            sourceKg is null ? notation : "",
            proxies,
            ChainLinks.Of(row, _run.StepsOf(source), rate)
        );
    }

    /// <summary>What matches an activity row with the parts of the map that carry it.</summary>
    private readonly record struct AllocationKey(string Sector, string Region, double? Lon, double? Lat);
}
