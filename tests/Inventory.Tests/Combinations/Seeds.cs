namespace Inventory.Tests.Combinations;

/// <summary>
/// Runs a check on a range of seeds. INVENTORY_RECIPES replaces their number, and INVENTORY_FIRST_SEED the first.
/// </summary>
internal static class Seeds
{
    /// <summary>The check throws to fail, and otherwise says in a word or two how the recipe fared.</summary>
    public static Dictionary<string, int> Check(
        int usualCount,
        Func<int, Plan> generate,
        Func<Plan, Bench, string> check
    )
    {
        using var bench = new Bench();
        Dictionary<string, int> tally = [];
        List<Failure> failures = [];
        foreach (
            int seed in Enumerable.Range(Setting("INVENTORY_FIRST_SEED", 1), Setting("INVENTORY_RECIPES", usualCount))
        )
        {
            var plan = generate(seed);
            try
            {
                string verdict = check(plan, bench);
                tally[verdict] = tally.GetValueOrDefault(verdict) + 1;
            }
            catch (Exception exception)
            {
                failures.Add(new Failure(seed, plan, exception));
            }
        }

        if (failures.Count > 0)
            Assert.Fail(Report(failures, tally, plan => Thrown(() => check(plan, bench))));
        return tally;
    }

    public static string Text(Dictionary<string, int> tally) =>
        string.Join("; ", tally.OrderByDescending(t => t.Value).Select(t => $"{t.Value} {t.Key}"));

    private static string Report(List<Failure> failures, Dictionary<string, int> tally, Func<Plan, Exception?> run)
    {
        string seeds = string.Join(", ", failures.Take(40).Select(f => f.Seed));
        var cases = failures.Take(Setting("INVENTORY_FAILURES", 1)).Select(failure => Shrunk(failure, run));
        return $"{failures.Count} failed, with the seeds {seeds}. The others: {Text(tally)}\n" + string.Concat(cases);
    }

    private static string Shrunk(Failure failure, Func<Plan, Exception?> run)
    {
        string kind = Kind(failure.Exception);
        var small = Shrinker.Smallest(failure.Plan, plan => run(plan) is { } thrown && Kind(thrown) == kind);
        var exception = run(small) ?? failure.Exception;
        string message = exception is Xunit.Sdk.XunitException ? exception.Message : exception.ToString();
        return $"\n=== Seed {failure.Seed}, shrunk: {message}\n{PlanFiles.Listing(small)}";
    }

    /// <summary>A message says what kind of failure it is before its first colon.</summary>
    private static string Kind(Exception exception) => exception.Message.Split(':')[0];

    private static Exception? Thrown(Func<string> check) => Record.Exception(check);

    private static int Setting(string name, int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out int value) ? value : usual;

    private sealed record Failure(int Seed, Plan Plan, Exception Exception);
}
