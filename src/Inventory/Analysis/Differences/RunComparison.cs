using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>What changed between two runs: in their emissions, in their inputs and on their maps.</summary>
internal sealed class RunComparison
{
    public RunComparison(StoredRun before, StoredRun after, CancellationToken cancellation)
    {
        List<string> pollutants = [.. after.Map.Pollutants.Union(before.Map.Pollutants)];
        Changes = new Attribution(before, after, cancellation).Changes(pollutants);
        Inputs = new ChangedRows(before, after, cancellation).All();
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
        var byPollutant = Changes.ToLookup(change => change.Pollutant);
        var sums = new List<Change>();
        foreach (string pollutant in Pollutants)
        {
            var sectors = byPollutant[pollutant].GroupBy(change => bySector ? change.Sector : "");
            foreach (var sector in sectors.OrderBy(sector => sector.Key, StringComparer.Ordinal))
                sums.Add(Sum(sector.Key, pollutant, [.. sector]));
        }
        return sums;
    }

    private static Change Sum(string sector, string pollutant, List<Change> changes) =>
        new(
            Region: "",
            sector,
            Fuel: "",
            pollutant,
            changes.Sum(change => change.BeforeKg),
            changes.Sum(change => change.AfterKg),
            changes.Sum(change => change.ActivityKg),
            changes.Sum(change => change.StepsKg),
            changes.Sum(change => change.FactorKg)
        );
}
