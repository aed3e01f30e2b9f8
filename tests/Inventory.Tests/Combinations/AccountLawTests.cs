namespace Inventory.Tests.Combinations;

public sealed class AccountLawTests(Xunit.Abstractions.ITestOutputHelper output)
{
    [Fact]
    public void The_account_has_every_row_of_every_table_once() =>
        output.WriteLine(Laws.Check(60, RandomPlan.Of, AddsUp));

    /// <summary>The recipes have no zeros and no notation keys, which count as used and multiply to nothing.</summary>
    [Fact]
    public void The_rows_that_count_as_used_are_as_many_as_those_whose_numbers_change_a_result() =>
        output.WriteLine(Laws.Check(12, seed => RandomPlan.Of(new Dice(seed, isTame: true)), UsedRowsMatter));

    private static void AddsUp(Plan plan, EmissionInventory inventory, Bench bench)
    {
        foreach (var table in plan.Tables.Where(table => plan.RunsScenario || !table.IsOfScenario))
        {
            var line = Assert.Single(inventory.Account, line => line.File == table.File);
            Assert.Equal(table.Rows.Count, line.Rows);
            Assert.Equal(line.Rows, line.Used + line.OtherYears + line.Filtered + line.Excluded + line.Unused);
            Assert.True(
                line.Unused == 0 || inventory.Warnings.Any(warning => warning.Origin.File == table.File),
                $"No warning names the unused rows: {line}"
            );
        }
    }

    private static void UsedRowsMatter(Plan plan, EmissionInventory inventory, Bench bench)
    {
        var results = WithMap(inventory);
        bool Changes(Plan other) =>
            bench.Compile(other) is not { } changed || Results.Differences(results, WithMap(changed)).Count > 0;

        foreach (var table in plan.Tables)
        {
            var lines = Enumerable
                .Range(0, table.Rows.Count)
                .Where(i => Changes(Nudged(plan, table, i)))
                .Select(i => i + 2)
                .ToList();
            int used = inventory.Account.SingleOrDefault(line => line.File == table.File)?.Used ?? 0;
            string facts = $"{table.File} has {used} used, and these lines matter: {string.Join(", ", lines)}";
            Assert.True(lines.Count <= used, $"{table.Kind} rows matter and are not used: {facts}");
            Assert.True(
                lines.Count >= used || MayCancel(plan, table),
                $"{table.Kind} rows are used and do not matter: {facts}"
            );
        }
    }

    /// <summary>A switch at equal energy to the same fuel multiplies and divides by one calorific value.</summary>
    private static bool MayCancel(Plan plan, InputTable table) =>
        table.Kind == TableKind.Fuels && plan.Steps.Any(step => step.Rows.Any(row => row.Equal == "energy"));

    /// <summary>By so little that shares are rescaled and not refused.</summary>
    private static Plan Nudged(Plan plan, InputTable table, int index)
    {
        var row = table.Rows[index];
        var nudged = row with { Value = row.Value * 0.999 };
        if (table.Kind == TableKind.Split)
            nudged = nudged with { FuelUse = (row.FuelUse ?? 1) * 0.9 };
        return plan.Replacing(table, table with { Rows = [.. table.Rows.Select((r, i) => i == index ? nudged : r)] });
    }

    /// <summary>An included point changes the map alone.</summary>
    private static Dictionary<string, Quantity> WithMap(EmissionInventory inventory)
    {
        var results = Results.Of(inventory);
        foreach (var cell in Cell.AllOf(inventory))
            results[$"{cell.Lon} {cell.Lat} {cell.Pollutant}"] = new Quantity(cell.Kg);
        return results;
    }
}
