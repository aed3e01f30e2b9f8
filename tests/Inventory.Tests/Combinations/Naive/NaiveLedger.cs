namespace Inventory.Tests.Combinations;

/// <summary>A second ledger, written from the manual. It shares no code with the product, and caches nothing.</summary>
internal static class NaiveLedger
{
    /// <summary>
    /// Where the recipe lists no pollutants, it has all that some source has a factor for, and those of
    /// <paramref name="shown"/>: a pollutant with nothing but notation keys may be shown or left out.
    /// </summary>
    public static List<NaiveEmission> Of(Plan plan, IEnumerable<string> shown)
    {
        var sources = new NaiveSteps(plan).Apply(new NaiveActivity(plan).Sources());
        var pollutants = plan.Pollutants.Count > 0 ? plan.Pollutants : [.. WithFactor(plan, sources).Union(shown)];
        List<NaiveEmission> emissions = [];
        foreach (var source in sources)
        {
            var factors = new NaiveFactors(plan, source);
            if (source.Amount.IsNumber && !HasAnyFactor(plan, factors))
                throw new RefusedException("a source with no factor");

            emissions.AddRange(pollutants.Select(p => new NaiveEmission(source, p, Kg(source, factors, p))));
        }

        return emissions;
    }

    /// <summary>Whether rows rival where no number depends on them, which the manual leaves open.</summary>
    public static bool HasIdleRivals(Plan plan)
    {
        var lookups =
            from source in new NaiveSteps(plan).Apply(new NaiveActivity(plan).Sources())
            from table in plan.Factors.Concat(plan.Of(TableKind.Fuels))
            from kind in table.Rows.DistinctBy(row => row.Pollutant + row.Property)
            select Record.Exception(() =>
                Match.Find(table, source.Keys, r => r.Pollutant == kind.Pollutant && r.Property == kind.Property)
            );
        return lookups.Any(exception => exception is RefusedException);
    }

    private static bool HasAnyFactor(Plan plan, NaiveFactors factors) =>
        World.Pollutants.Any(pollutant =>
            plan.Pollutants.Count == 0 || plan.Pollutants.Contains(pollutant)
                ? factors.Rate(pollutant) is not null || factors.IsBelowDetection(pollutant)
                : factors.HasRow(pollutant)
        );

    private static IEnumerable<string> WithFactor(Plan plan, List<NaiveSource> sources) =>
        World.Pollutants.Where(pollutant =>
            sources.Exists(s => s.Amount.IsNumber && new NaiveFactors(plan, s).Rate(pollutant) is { Kg.IsNumber: true })
        );

    private static Quantity Kg(NaiveSource source, NaiveFactors factors, string pollutant)
    {
        if (!source.Amount.IsNumber)
            return source.Amount;
        if (factors.Rate(pollutant) is not { } rate)
            return Quantity.Missing;

        foreach (var step in source.Controls)
            rate = rate.After(step);
        return rate.Kg.Times(source.Amount.Number);
    }
}
