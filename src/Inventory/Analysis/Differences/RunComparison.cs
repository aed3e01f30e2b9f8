using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>What changed between two runs: in their emissions, in their inputs and on their maps.</summary>
internal sealed class RunComparison
{
    /// <summary>With those that neither run estimates, which make a sum partial.</summary>
    private readonly List<EmissionChange> _changes;

    public RunComparison(StoredRun before, StoredRun after, CancellationToken cancellation)
    {
        List<string> pollutants = [.. after.Map.Pollutants.Union(before.Map.Pollutants)];
        var first = new ComparedRun(before, cancellation);
        var second = new ComparedRun(after, cancellation);
        var rows = RowMatching.Of(first, second, cancellation);

        _changes = new Attribution(first, second, cancellation).Changes(rows, pollutants);
        Changes = [.. _changes.Where(change => change.HasEstimate).Select(change => change.ToChange())];
        Inputs = new ChangedRows(before, after, cancellation).All(rows);
        Pollutants = [.. pollutants.Intersect(Changes.Select(change => change.Pollutant))];

        var maps = MapDifference.Of(before.Map, after.Map);
        MapBefore = maps?.Before;
        MapAfter = maps?.After ?? after.Map;
        MapChanges = maps is null ? [] : [.. Pollutants.Select(pollutant => maps.For(pollutant, cancellation))];
    }

    /// <summary>Those that either run has an estimate of.</summary>
    public IReadOnlyList<string> Pollutants { get; }

    public IReadOnlyList<Change> Changes { get; }

    public IReadOnlyList<ChangedInput> Inputs { get; }

    /// <summary>Null if the runs are on different grids.</summary>
    public RunMap? MapBefore { get; }

    public RunMap MapAfter { get; }

    /// <summary>Empty if the runs are on different grids.</summary>
    public IReadOnlyList<MapChange> MapChanges { get; }

    /// <summary>The changes summed for each pollutant, or for each sector and pollutant.</summary>
    public List<Change> Summary(bool bySector)
    {
        var byPollutant = _changes.ToLookup(change => change.Pollutant);
        var sums = new List<Change>();
        foreach (string pollutant in Pollutants)
        {
            var sectors = byPollutant[pollutant].GroupBy(change => bySector ? change.Key.Sector : Name.None);
            foreach (var sector in sectors.OrderBy(sector => sector.Key.Text, StringComparer.Ordinal))
            {
                var sum = sector.Aggregate((a, b) => a.Plus(b));
                if (sum.HasEstimate)
                    sums.Add(sum.ToChange() with { Region = "", Sector = sector.Key.Text, Fuel = "" });
            }
        }
        return sums;
    }
}
