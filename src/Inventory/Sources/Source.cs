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

    public static Source Of(Activity activity) => new(activity, activity.Key, activity.Unit.Of, null);
}
