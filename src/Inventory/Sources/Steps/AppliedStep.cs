using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A step's row as applied, linked to the steps before it. Sources that went the same way share one trail.</summary>
internal sealed class AppliedStep(
    AppliedStep? previous,
    AmountStep step,
    StepRow row,
    IReadOnlyList<StepRow> siblings,
    Figure multiplier,
    Conversion conversion
)
{
    public AppliedStep? Previous => previous;

    public AmountStep Step => step;

    public StepRow Row => row;

    /// <summary>All rows of its split, itself among them.</summary>
    public IReadOnlyList<StepRow> Siblings => siblings;

    /// <summary>This step's effect on the amount, in base units.</summary>
    public Figure Multiplier => multiplier;

    public Conversion Conversion => conversion;

    /// <summary>The effect of all steps up to and including this one.</summary>
    public Figure Product { get; } = previous is null ? multiplier : previous.Product * multiplier;
}
