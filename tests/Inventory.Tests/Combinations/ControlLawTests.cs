namespace Inventory.Tests.Combinations;

public sealed class ControlLawTests(Xunit.Abstractions.ITestOutputHelper output)
{
    [Fact]
    public void No_control_step_raises_an_emission() => output.WriteLine(Laws.Check(60, RandomPlan.Of, RaisesNothing));

    private static void RaisesNothing(Plan plan, EmissionInventory inventory, Bench bench)
    {
        var controlled = Results.Of(inventory);
        foreach (var control in plan.Steps.Where(step => step.Kind == TableKind.Control))
        {
            var without = bench.Compile(plan.Replacing(control));
            Assert.True(without is not null, $"Refused without a control: {bench.Refusal}");
            foreach (var (label, free) in Results.Of(without))
            {
                Assert.Equal(free.Notation, controlled[label].Notation);
                Assert.True(
                    controlled[label].Number <= free.Number * (1 + 1e-9),
                    $"Raised: {label} by {control.File}, {free.Number} to {controlled[label].Number}"
                );
            }
        }
    }
}
