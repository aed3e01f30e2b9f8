using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A step's row as applied, linked to the steps before it. Sources that went the same way share one.</summary>
internal sealed class AppliedStep
{
    /// <param name="source">One of those that it applies to, as it is before the step.</param>
    /// <param name="step">That the rule is of.</param>
    /// <param name="rule">That the row is of.</param>
    /// <param name="row">What is applied.</param>
    /// <param name="conversion">From the source's measure to the one that the row takes.</param>
    public AppliedStep(Source source, AmountStep step, StepRule rule, StepRow row, Conversion conversion)
    {
        Previous = source.LastStep;
        Step = step;
        Row = row;
        Siblings = rule.Rows;
        Conversion = conversion;
        Measure = row.Takes == Measure.None ? source.Measure : row.Gives;

        var carried = EndsFuelUse(source, conversion) ? null : source.FuelUse;
        double earlier = carried?.Ratio ?? 1;
        FuelUse = row.FuelUse == 1 ? carried : new FuelUse(earlier * row.FuelUse, row.Origin);
        FuelUseApplied = FuelUseOnAmount(source, earlier);

        // The value in base units, as a share of its split's sum, for the fuel that is then needed.
        Multiplier = row.Value * (row.Unit.Scale / rule.Sum * FuelUseApplied * conversion.Multiplier);
        Product = Previous is null ? Multiplier : Previous.Product * Multiplier;
    }

    public AppliedStep? Previous { get; }

    public AmountStep Step { get; }

    public StepRow Row { get; }

    /// <summary>All rows of its split, itself among them.</summary>
    public IReadOnlyList<StepRow> Siblings { get; }

    /// <summary>From the source's measure to the one that the row takes.</summary>
    public Conversion Conversion { get; }

    /// <summary>What the amount measures after this step.</summary>
    public Measure Measure { get; }

    /// <summary>
    /// Of all steps up to this one; null if none has any. An amount of fuel holds it, and one of product does not.
    /// </summary>
    public FuelUse? FuelUse { get; }

    /// <summary>The part of <see cref="Multiplier"/> that is due to fuel use.</summary>
    public double FuelUseApplied { get; }

    /// <summary>This step's effect on the amount, in base units.</summary>
    public Figure Multiplier { get; }

    /// <summary>The effect of all steps up to and including this one.</summary>
    public Figure Product { get; }

    /// <summary>Whether a saving that waited for fuel meets a figure of the technology, which holds it.</summary>
    public static bool EndsFuelUse(Source source, Conversion conversion) =>
        source.Measure.IsProductFrom(source.Key.Fuel) && conversion.OwnFuelNeed is not null;

    /// <summary>
    /// A kiln that needs less coal fires as many bricks, so the saving waits until the amount is fuel.
    /// </summary>
    private double FuelUseOnAmount(Source before, double earlier)
    {
        bool wasProduct = before.Measure.IsProductFrom(before.Key.Fuel);
        if (!Measure.IsProductFrom(Row.KeyAfter(before.Key).Fuel))
            return wasProduct ? earlier * Row.FuelUse : Row.FuelUse;

        return wasProduct || earlier == 0 ? 1 : 1 / earlier;
    }
}
