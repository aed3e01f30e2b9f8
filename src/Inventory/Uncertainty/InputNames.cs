using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Uncertainty;

/// <summary>
/// What the inputs are called. The kind and the name seed an input's random numbers, so inputs of one name move
/// together, and a change of one letter here changes the draws that a user's seed gives.
/// </summary>
internal static class InputNames
{
    public static UncertainInput Of(Activity activity)
    {
        string place = activity.Position is { } position ? $" at {position}" : "";
        return new("activity", $"{activity.Key}{place}", activity.Origin);
    }

    public static UncertainInput Of(StepRow row, StepKind kind) =>
        new(kind == StepKind.Split ? "split" : "scale", $"{row.Origin.File}: {row.Description}", row.Origin);

    public static UncertainInput Of(ControlRow row) =>
        new("control", $"{row.Pattern} {row.Pollutant}".Trim(), row.Origin);

    public static UncertainInput Of(FuelProperty property) =>
        new("property", $"{property.Property} of {property.Pattern}", property.Origin);

    public static UncertainInput Of(Factor factor) =>
        new("factor", $"{factor.Pollutant} of {factor.Pattern} in {factor.Set}", factor.Origin);

    /// <param name="factor">A member of the group.</param>
    /// <param name="group">As the recipe declares it.</param>
    /// <param name="number">The group's place in the recipe, from 1.</param>
    public static UncertainInput Of(Factor factor, CorrelationSettings group, int number)
    {
        string pollutant = group.AcrossPollutants ? "all" : $"{factor.Pollutant}";
        string set = group.Sets.Count == 1 ? $"{group.Sets[0]}, " : "";
        return new("factor", $"{pollutant} factors of {set}correlated group {number}", group.Origin);
    }
}
