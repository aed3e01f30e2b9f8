namespace Inventory.Analysis.Baselines;

/// <summary>What came of holding an inventory against its baseline.</summary>
internal sealed class CheckOutcome
{
    /// <param name="title">The inventory's name, year and scenario.</param>
    /// <param name="before">Null if an update found no baseline to replace.</param>
    /// <param name="now">The inventory as it is.</param>
    /// <param name="finder">Knows the tolerances.</param>
    /// <param name="isAccepted">Whether the inventory becomes the baseline, whatever its drift.</param>
    public CheckOutcome(string title, Baseline? before, Baseline now, DriftFinder finder, bool isAccepted)
    {
        Title = title;
        IsAccepted = isAccepted;
        Drifts = before is null ? [] : finder.Between(before, now);
        Cases = CasesOf(now, withMaps: before is null || before.Grid.Matches(now.Grid));
        Summary = Summarise(now, isNew: before is null);
    }

    public string Title { get; }

    public bool IsAccepted { get; }

    public IReadOnlyList<Drift> Drifts { get; }

    /// <summary>All that was compared of the inventory, whether it drifted or not.</summary>
    public IReadOnlyList<CheckCase> Cases { get; }

    /// <summary>The outcome in one sentence.</summary>
    public string Summary { get; }

    private static List<CheckCase> CasesOf(Baseline now, bool withMaps)
    {
        var cases = new List<CheckCase> { new(DriftKind.Definition) };
        foreach (var (sector, pollutant) in now.Totals.Select(total => total.Key.Map).Distinct())
            cases.Add(new CheckCase(DriftKind.Total, sector, pollutant));
        if (withMaps)
            cases.AddRange(now.Maps.Select(map => new CheckCase(DriftKind.Map, map.Key.Sector, map.Key.Pollutant)));
        return cases;
    }

    private string Summarise(Baseline now, bool isNew)
    {
        string all = $"{Counted(now.Totals.Count, "total")} and {Counted(now.Maps.Count, "map")}";
        if (isNew)
            return $"A new baseline holds {all}.";

        if (Drifts.Count == 0)
        {
            string rewritten = IsAccepted ? ", which was written anew" : "";
            return $"No drift: {all} agree with the baseline{rewritten}.";
        }

        var kinds = Drifts.CountBy(drift => drift.Kind).Select(count => Drifted(count.Key, count.Value));
        string drifted = string.Join(" and ", kinds);
        return IsAccepted ? $"Updated the baseline, accepting changes in {drifted}." : $"Drift in {drifted}.";
    }

    private static string Drifted(DriftKind kind, int count) =>
        kind switch
        {
            DriftKind.Definition => "the definition",
            DriftKind.Map => Counted(count, "map"),
            _ => Counted(count, "total"),
        };

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";
}
