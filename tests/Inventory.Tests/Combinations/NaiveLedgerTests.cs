namespace Inventory.Tests.Combinations;

public sealed class NaiveLedgerTests(Xunit.Abstractions.ITestOutputHelper output)
{
    [Fact]
    public void Random_recipes_give_the_totals_and_the_refusals_of_a_naive_ledger()
    {
        var tally = Seeds.Check(400, RandomPlan.Of, Compare);

        output.WriteLine(Seeds.Text(tally));
        Assert.True(tally.GetValueOrDefault("agree") > tally.Values.Sum() / 2, Seeds.Text(tally));
    }

    private static string Compare(Plan plan, Bench bench)
    {
        var inventory = bench.Compile(plan);

        try
        {
            var expected = Results.Of(NaiveLedger.Of(plan, inventory?.Pollutants ?? []));
            if (inventory is null && bench.Refusal.Contains("Rival rows", StringComparison.Ordinal))
                return NaiveLedger.HasIdleRivals(plan)
                    ? "refused for rivals that decide no number"
                    : throw new InvalidOperationException($"False rivals: {bench.Refusal}");
            Assert.True(inventory is not null, $"Only the product refuses: {bench.Refusal}");
            Results.AssertSame(expected, Results.Of(inventory));
            return "agree";
        }
        catch (RefusedException refusal)
        {
            Assert.True(inventory is null, $"Only the naive ledger refuses {refusal.Message}");
            return $"refused by both for {refusal.Message}";
        }
        catch (UnsettledException doubt)
        {
            return $"not compared, as {doubt.Message}";
        }
    }
}
