using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A step's row as applied, linked to the steps before it. Sources that went the same way share one.</summary>
internal sealed class AppliedStep
{
    public AppliedStep(AppliedStep? previous, AmountStep step, StepRule rule, StepRow row, Conversion conversion)
    {
        Previous = previous;
        Step = step;
        Row = row;
        Siblings = rule.Rows;
        Conversion = conversion;
        Multiplier = row.Value * (row.Unit.Scale / rule.Sum * row.FuelUse * conversion.Multiplier);
        Product = previous is null ? Multiplier : previous.Product * Multiplier;
    }

    public AppliedStep? Previous { get; }

    public AmountStep Step { get; }

    public StepRow Row { get; }

    /// <summary>All rows of its split, itself among them.</summary>
    public IReadOnlyList<StepRow> Siblings { get; }

    /// <summary>From the source's measure to the one that the row takes.</summary>
    public Conversion Conversion { get; }

    /// <summary>This step's effect on the amount, in base units.</summary>
    public Figure Multiplier { get; }

    /// <summary>The effect of all steps up to and including this one.</summary>
    public Figure Product { get; }
}
