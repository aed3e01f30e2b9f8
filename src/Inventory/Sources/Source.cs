using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources.Steps;

namespace Inventory.Sources;

/// <summary>The part of one activity row that took one way through the steps.</summary>
/// <param name="Activity">The row it came from.</param>
/// <param name="Key">Its keys after the steps.</param>
/// <param name="Measure">What its amount measures after the steps.</param>
/// <param name="LastStep">The last step that changed it; null if none did.</param>
internal sealed record Source(Activity Activity, Key Key, Measure Measure, AppliedStep? LastStep)
{
    public Controls? Controls { get; init; }

    public Figure Amount => LastStep is null ? Activity.Amount : Activity.Amount * LastStep.Product;

    public FuelUse? FuelUse => LastStep?.FuelUse;

    /// <summary>What it is counted in: the unit of its activity, unless a step has changed the measure.</summary>
    public string UnitText => Measure == Activity.Unit.Of ? Activity.Unit.Text : $"{Measure} (after the steps)";

    public static Source Of(Activity activity) => new(activity, activity.Key, activity.Unit.Of, null);

    public Source After(AppliedStep step) =>
        new(Activity, step.Row.KeyAfter(Key), step.Measure, step)
        {
            Controls = step.Row.KeepsControls == false ? null : Controls,
        };
}
