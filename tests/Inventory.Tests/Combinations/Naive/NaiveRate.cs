namespace Inventory.Tests.Combinations;

/// <summary>The kg of a pollutant for each unit of a source, and the rates that it is a multiple or a sum of.</summary>
internal sealed record NaiveRate(string Pollutant, Quantity Kg, IReadOnlyList<NaiveRate> Parents)
{
    /// <summary>What it is multiplied by in the rate whose parent it is.</summary>
    public double Coefficient { get; init; } = 1;

    /// <summary>By "A control" in docs/scenarios.md.</summary>
    public NaiveRate After(Dictionary<string, double> step) =>
        this with
        {
            Kg = Kg.Times(Left(step)),
            Parents = [.. Parents.Select(parent => parent.After(step))],
        };

    private double Left(Dictionary<string, double> step)
    {
        if (step.TryGetValue(Pollutant, out double named))
            return named;
        if (Parents.Count == 0 || Kg.Number == 0)
            return step.GetValueOrDefault("", 1);

        double before = Parents.Sum(p => p.Coefficient * p.Kg.Number);
        if (before == 0 && Parents.Count > 1)
            throw new UnsettledException("a part outlives all of its parents");
        return before == 0
            ? Parents[0].Left(step)
            : Parents.Sum(p => p.Coefficient * p.Kg.Number * p.Left(step)) / before;
    }
}
