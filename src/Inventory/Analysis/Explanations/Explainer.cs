using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Explanations;

/// <summary>Follows a number back to the rows that it came from.</summary>
internal sealed class Explainer
{
    private readonly StoredRun _run;
    private readonly ResolvedQuestion _question;
    private readonly ILookup<AllocationKey, MapPart> _parts;
    private readonly CellReach? _reach;

    private Explainer(StoredRun run, ResolvedQuestion question)
    {
        _run = run;
        _question = question;
        _parts = run.Map.Parts.ToLookup(AllocationKey.Of);
        _reach = question.Cell is { } cell ? new CellReach(run.Map, cell) : null;
    }

    /// <exception cref="InputException">The question does not fit the run.</exception>
    public static Explanation Answer(StoredRun run, Question question, CancellationToken cancellation)
    {
        var resolved = ResolvedQuestion.Of(question, run);
        var explainer = new Explainer(run, resolved);

        var rows = run.Activity.Cancellable(cancellation).Where(resolved.Covers);
        var chains = rows.SelectMany(explainer.ChainsOf).ToList();
        bool hasNumber = chains.Exists(chain => chain.Kg is not null);
        return new Explanation(
            resolved.Pollutant,
            chains.Sum(chain => chain.Kg ?? 0),
            resolved.Cell,
            [.. chains.OrderByDescending(chain => chain.Kg)]
        )
        {
            IsPartial = hasNumber && chains.Exists(chain => Figures.Of(chain.Kg, chain.Notation).HasGap),
        };
    }

    /// <summary>One for each source that the steps make of the row; none if it does not reach the cell.</summary>
    private IEnumerable<Chain> ChainsOf(ActivityRecord row)
    {
        var parts = _parts[AllocationKey.Of(row)].ToList();
        var proxies = parts.ConvertAll(ProxyOf).FindAll(proxy => proxy.CellShare > 0);
        var sources = _run.Sources[row.Id].Where(source => row.Given.Length == 0 || !IsOtherVariable(source));
        if (_reach is null)
            return sources.Select(source => ChainOf(row, source, proxies, share: 1));

        double share = proxies.Sum(proxy => proxy.BlendShare * proxy.CellShare);
        if (proxies.Count > 0)
            return sources.Select(source => ChainOf(row, source, proxies, share));

        bool mayReach = parts.Count == 0 && _reach.Includes(row);
        var gaps = sources.Where(source => mayReach && KgOf(source).HasGap);
        return gaps.Select(source => ChainOf(row, source, proxies, share));
    }

    private Figure KgOf(SourceRecord source) => _run.KgOf(source, _question.Pollutant);

    /// <summary>Whether a gridded variable leaves the pollutant to another of its sector.</summary>
    private bool IsOtherVariable(SourceRecord source) => KgOf(source).Notation == Notation.IE;

    private ProxyPart ProxyOf(MapPart part) => new(part.Proxy, part.Share, CellShareOf(part));

    private double CellShareOf(MapPart part) =>
        _question.Cell is { } cell ? part.Footprint.ShareOf(cell.Column / cell.Block, cell.Row / cell.Block) : 1;

    private Chain ChainOf(ActivityRecord row, SourceRecord source, List<ProxyPart> proxies, double share)
    {
        var kg = KgOf(source);
        return new Chain(
            row.Region,
            row.Sector,
            source.Fuel,
            source.Technology,
            kg.Number * share,
            kg.Number,
            kg.KeyText,
            proxies,
            ChainLinks.Of(row, _run.StepsOf(source), _run.Rates[source.Rates][_question.Pollutant])
        )
        {
            Id = row.Identity,
        };
    }

    /// <summary>
    /// What matches an activity row with the parts of the map that carry it. Points at one place share theirs.
    /// </summary>
    private readonly record struct AllocationKey(Name Sector, string Region, double? Lon, double? Lat, string Gridded)
    {
        public static AllocationKey Of(MapPart part) =>
            new(Name.Of(part.Sector), part.Region, part.Lon, part.Lat, part.Identity);

        public static AllocationKey Of(ActivityRecord row) =>
            new(Name.Of(row.Sector), row.Region, row.Lon, row.Lat, row.Given.Length > 0 ? row.Identity : "");
    }
}
