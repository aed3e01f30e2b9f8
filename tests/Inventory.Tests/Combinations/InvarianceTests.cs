namespace Inventory.Tests.Combinations;

/// <summary>The same facts, written in another way, give the same results.</summary>
public sealed class InvarianceTests(Xunit.Abstractions.ITestOutputHelper output)
{
    private static readonly Dictionary<string, string> OtherUnits = new()
    {
        ["t"] = "lb",
        ["kg"] = "t",
        ["t dry"] = "kg dry",
        ["GJ"] = "tce",
        ["MJ"] = "GJ",
        ["bricks"] = "thousand bricks",
        ["g/kg"] = "lb/short ton",
        ["g/MJ"] = "kg/TJ",
        ["% PM2.5"] = "mg/g PM2.5",
    };

    [Fact]
    public void The_order_of_rows_and_of_pollutants_changes_nothing() =>
        ChangesNothing(
            (plan, dice) =>
                plan.WithRows(table => dice.Shuffled(table.Rows)) with
                {
                    Pollutants = dice.Shuffled(plan.Pollutants),
                    Derived = dice.Shuffled(plan.Derived),
                }
        );

    [Fact]
    public void Another_unit_changes_nothing() =>
        ChangesNothing((plan, dice) => plan.WithRows(t => t.Rows.Select(r => dice.Chance(0.5) ? InOtherUnit(r) : r)));

    [Fact]
    public void Cutting_the_activity_into_two_files_changes_nothing() =>
        ChangesNothing((plan, dice) => Cut(plan, plan.Of(TableKind.Activity).Single(), _ => dice.Chance(0.5)));

    /// <summary>Rows of one fuel and pollutant stay together: an earlier file beats a more specific row.</summary>
    [Fact]
    public void Cutting_the_factors_into_two_files_changes_nothing() =>
        ChangesNothing(
            (plan, dice) =>
            {
                var table = dice.Pick([.. plan.Factors]);
                var first = dice.Some(1, 8, table.Rows.Select(row => (row.Keys.Fuel, row.Pollutant)).Distinct());
                return Cut(plan, table, row => first.Contains((row.Keys.Fuel, row.Pollutant)));
            }
        );

    private void ChangesNothing(Func<Plan, Dice, Plan> rewrite) =>
        output.WriteLine(Laws.Check(60, RandomPlan.Of, (plan, inventory, bench) =>
            {
                var other = bench.Compile(rewrite(plan, Laws.DiceOf(plan)));
                Assert.True(other is not null, $"Refused once it is rewritten: {bench.Refusal}");
                Results.AssertSame(Results.Of(inventory), Results.Of(other));
            }));

    private static Row InOtherUnit(Row row) =>
        OtherUnits.TryGetValue(row.Unit, out string? unit)
            ? row with
            {
                Unit = unit,
                Value = row.Value * NaiveUnit.Of(row).Size / NaiveUnit.All[unit].Size,
            }
            : row;

    private static Plan Cut(Plan plan, InputTable table, Func<Row, bool> isInFirst)
    {
        var parts = table.Rows.GroupBy(isInFirst);
        return plan.Replacing(
            table,
            [.. parts.Select(p => table with { File = $"{p.Key}-{table.File}", Rows = [.. p] })]
        );
    }
}
