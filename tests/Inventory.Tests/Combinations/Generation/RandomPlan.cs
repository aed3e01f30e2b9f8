namespace Inventory.Tests.Combinations;

/// <summary>
/// A small recipe that mixes the ledger's features. A new feature needs a member of <see cref="Row"/> or
/// <see cref="Plan"/>, a line in <see cref="PlanFiles"/>, a draw here, and its rule in the naive ledger.
/// </summary>
internal static class RandomPlan
{
    public static Plan Of(int seed) => Of(new Dice(seed));

    public static Plan Of(Dice dice)
    {
        int[] years = [.. dice.Some(1, 4, World.Years)];
        bool included = dice.Chance(0.3);
        var activity = new RandomActivity(dice, years, included);
        var rows = activity.Rows();
        var fill = dice.Chance(0.6) ? dice.Some(1, 3, ["interpolate", "surrogate", "carry"]) : [];

        List<InputTable> tables = [new(TableKind.Activity, "activity.csv", rows)];
        if (fill.Contains("surrogate"))
            tables.Add(
                new InputTable(TableKind.Surrogate, "surrogate.csv", activity.Surrogate(), World.YearsRule(dice))
            );
        if (rows.Exists(row => row.Keys.Fuel == World.People))
            tables.Add(new RandomSteps(dice).FuelOfPeople());
        tables.AddRange(Method(dice));
        tables.AddRange(Scenario(dice).Select(table => table with { IsOfScenario = true }));

        int stated = dice.Pick([.. rows]).Keys.Year.GetValueOrDefault();
        return new Plan(fill.Count > 0 && dice.Chance(0.4) ? dice.Count(2009, 2019) : stated, tables)
        {
            Fill = fill,
            Exclude = dice.Chance(0.05) ? [dice.Pick(World.Fuels)] : [],
            Pollutants = dice.Chance(0.5) ? dice.Some(2, 5, World.Pollutants) : [],
            Derived = Derived(dice),
            PointsAreIncluded = included,
            RunsScenario = dice.Chance(0.4),
        };
    }

    private static IEnumerable<InputTable> Method(Dice dice)
    {
        var factors = new RandomFactors(dice);
        for (int step = 1, count = dice.Count(0, 4); step <= count; step++)
            yield return new RandomSteps(dice).Any($"step-{step}");
        for (int file = 1, count = dice.Count(0, 2); file <= count; file++)
            yield return factors.Table($"local-{file}", 0.25);
        yield return factors.Table("factors", 0.9);
        yield return factors.Fuels();
    }

    private static IEnumerable<InputTable> Scenario(Dice dice)
    {
        for (int step = 1, count = dice.Count(1, 2); step <= count; step++)
            yield return new RandomSteps(dice).Any($"measure-{step}");
        if (dice.Chance(0.4))
            yield return new RandomFactors(dice).Table("new-factors", 0.2);
    }

    private static List<DerivedTerm> Derived(Dice dice)
    {
        List<DerivedTerm> terms = [];
        if (dice.Chance(0.6))
            terms.AddRange([new("PM2.5", "EC", 1), new("PM2.5", "OC", dice.Number(1.2, 2))]);
        if (dice.Chance(0.4))
            terms.Add(new DerivedTerm("PM10", "PM2.5", dice.Number(1.05, 1.5)));
        return terms;
    }
}
