namespace Inventory.Tests.Combinations;

/// <summary>What explains, compares or bounds the totals agrees with them.</summary>
public sealed class AnalysisLawTests(Xunit.Abstractions.ITestOutputHelper output)
{
    [Fact]
    public void An_explanation_adds_up_to_its_cell() => output.WriteLine(Laws.Check(40, RandomPlan.Of, ExplainsCells));

    [Fact]
    public void The_causes_of_a_difference_add_up_to_the_change_in_the_totals() =>
        output.WriteLine(Laws.Check(20, RandomPlan.Of, CausesAddUp));

    [Fact]
    public void Locating_part_of_a_total_changes_neither_it_nor_its_uncertainty() =>
        output.WriteLine(Laws.Check(40, seed => UncertainWithoutPoints(RandomPlan.Of(seed)), LocatingChangesNothing));

    private static void ExplainsCells(Plan plan, EmissionInventory inventory, Bench bench)
    {
        foreach (var cell in Laws.DiceOf(plan).Some(6, 6, Cell.AllOf(inventory)))
        {
            var explanation = inventory.Explain(new Question(cell.Pollutant) { Place = (cell.Lon, cell.Lat) });
            AssertClose("The explained cell", cell.Kg, explanation.Kg);
            AssertClose("The sum of the chains", cell.Kg, explanation.Chains.Sum(chain => chain.Kg ?? 0));
        }
    }

    private static void CausesAddUp(Plan plan, EmissionInventory before, Bench bench)
    {
        var first = before.Build(bench.Path("out"));
        if (bench.Compile(Revised(plan, Laws.DiceOf(plan))) is not { } after)
            return;

        var second = after.Build(bench.Path("out"));
        var changes = new RunHistory(second.Store).Diff(first.RunId, second.RunId).Changes;
        foreach (var change in changes)
        {
            double whole = change.BeforeKg + change.AfterKg;
            AssertClose("The sum of the causes", whole + change.AfterKg, whole + change.BeforeKg + Causes(change));
        }

        foreach (string pollutant in World.Pollutants)
        {
            double changed = changes.Where(c => c.Pollutant == pollutant).Sum(c => c.AfterKg - c.BeforeKg);
            double whole = Kg(before, pollutant) + Kg(after, pollutant);
            AssertClose(
                "The sum of the changes",
                whole + Kg(after, pollutant),
                whole + Kg(before, pollutant) + changed
            );
        }
    }

    /// <summary>Every mass of a change but its two ends, so that a new cause counts too.</summary>
    private static double Causes(Change change) =>
        typeof(Change)
            .GetProperties()
            .Where(property => property.Name.EndsWith("Kg", StringComparison.Ordinal))
            .Where(property => property.Name is not (nameof(Change.BeforeKg) or nameof(Change.AfterKg)))
            .Sum(property => property.GetValue(change) as double? ?? 0);

    /// <summary>Another year or scenario, with some numbers revised and some rows lost.</summary>
    private static Plan Revised(Plan plan, Dice dice)
    {
        int[] years = [.. plan.Of(TableKind.Activity).Single().Rows.Select(row => row.Keys.Year.GetValueOrDefault())];
        return plan.WithRows(table => table.Kind == TableKind.Split ? table.Rows : Revised(table.Rows, dice)) with
        {
            Year = dice.Pick([plan.Year, .. years]),
            RunsScenario = dice.Chance(0.5),
        };
    }

    private static IEnumerable<Row> Revised(IReadOnlyList<Row> rows, Dice dice) =>
        rows.Where((_, index) => index == 0 || dice.Chance(0.95))
            .Select(row => dice.Chance(0.3) ? row with { Value = row.Value * 0.9 } : row);

    private static Plan UncertainWithoutPoints(Plan plan) =>
        plan.WithRows(table =>
            table
                .Rows.Where(row => row.Site is null)
                .Select(row => table.Kind is TableKind.Activity or TableKind.Factors ? WithSd(row) : row)
        );

    private static Row WithSd(Row row) => row.IsNumber && row.Value > 0 ? row with { Sd = row.Value / 5 } : row;

    private static void LocatingChangesNothing(Plan plan, EmissionInventory inventory, Bench bench)
    {
        var dice = Laws.DiceOf(plan);
        var activity = plan.Of(TableKind.Activity).Single();
        var totals = activity.Rows.Where(row => row.IsNumber && row.Keys.Year == plan.Year);
        var points = totals.Select((total, index) => PartOf(total, index, dice));
        var withPoints = plan.Replacing(activity, activity with { Rows = [.. activity.Rows, .. points] });
        var located = bench.Compile(withPoints with { PointsAreIncluded = true });

        Assert.True(located is not null, $"Refused with points: {bench.Refusal}");
        Results.AssertSame(Results.Of(inventory), Results.Of(located));
        Results.AssertSame(Approach1(inventory), Approach1(located));
    }

    private static Row PartOf(Row total, int index, Dice dice)
    {
        var site = new Site(Array.IndexOf(Plan.Regions, total.Keys.Region) + 0.25, 0.3, $"located-{index}");
        var point = total with { Site = site, Value = total.Value * dice.Number(0.1, 0.9), Sd = null };
        return dice.Chance(0.5) ? WithSd(point) : point;
    }

    private static Dictionary<string, Quantity> Approach1(EmissionInventory inventory) =>
        inventory
            .Uncertainty(new UncertaintyOptions { Draws = 100 })
            .Intervals.Where(interval => interval.CentralKg > 0)
            .ToDictionary(
                i => $"Approach 1 of {i.Region}/{i.Sector}/{i.Pollutant}",
                i => new Quantity(i.Approach1Percent)
            );

    private static double Kg(EmissionInventory inventory, string pollutant) =>
        inventory.Totals().Where(total => total.Pollutant == pollutant).Sum(total => total.EmissionKg ?? 0);

    private static void AssertClose(string what, double expected, double actual) =>
        Assert.True(Results.AreClose(expected, actual), $"{what} is off: expected {expected}, got {actual}");
}
