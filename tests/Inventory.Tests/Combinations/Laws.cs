namespace Inventory.Tests.Combinations;

/// <summary>Runs a law on each random recipe that the product accepts.</summary>
internal static class Laws
{
    public const string Holds = "hold";

    public static string Check(int usualCount, Func<int, Plan> generate, Action<Plan, EmissionInventory, Bench> law)
    {
        var tally = Seeds.Check(usualCount, generate, (plan, bench) =>
        {
            if (bench.Compile(plan) is not { } inventory)
                return "refused";
            law(plan, inventory, bench);
            return Holds;
        });
        Assert.True(tally.GetValueOrDefault(Holds) > tally.Values.Sum() / 2, Seeds.Text(tally));
        return Seeds.Text(tally);
    }

    /// <summary>The same for the same plan, so that a failure can be repeated.</summary>
    public static Dice DiceOf(Plan plan) => new(plan.Year + plan.Tables.Sum(table => table.Rows.Count));
}
