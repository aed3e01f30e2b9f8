using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Uncertainty;

/// <summary>What an input is called, for people and for its random numbers. Only the row tells two apart.</summary>
/// <param name="Label">For people.</param>
/// <param name="Row">The default for a correlated group.</param>
/// <param name="Keys">Of the row.</param>
internal sealed record InputName(UncertainInput Label, RowId Row, Key Keys)
{
    /// <summary>Seeds the random numbers, so a change of one letter changes the draws that a seed gives.</summary>
    public string Stream { get; private init; } = $"{Label.Kind} {Label.Name}";

    /// <summary>Puts inputs of one <see cref="Stream"/> in an order that is not that of their rows.</summary>
    public string Detail { get; private init; } = "";

    /// <param name="row">As it was read.</param>
    /// <param name="standsFor">The row itself, or the value of another year that was filled from it alone.</param>
    public static InputName Of(Activity row, Activity standsFor)
    {
        string id = row.Id.Length > 0 ? $" ({row.Id})" : "";
        return new(new("activity", KeysAndPlace(row) + id, row.Origin), row.Row, row.Key)
        {
            Stream = $"activity {KeysAndPlace(standsFor)}",
            Detail = FormattableString.Invariant($"{row.Id} {row.Position?.Lon} {row.Position?.Lat}"),
        };
    }

    public static InputName Of(StepRow row, StepKind kind)
    {
        string step = kind == StepKind.Split ? "split" : "scale";
        return new(new(step, $"{row.Origin.File}: {row.Description}", row.Origin), row.Row, row.Pattern);
    }

    public static InputName Of(FuelProperty property)
    {
        var label = new UncertainInput("property", $"{property.Property} of {property.Pattern}", property.Origin);
        return new(label, property.Row, property.Pattern);
    }

    public static InputName Of(Factor factor)
    {
        string name = $"{factor.Pollutant} of {factor.Pattern} in {factor.Set}";
        return new(new("factor", name, factor.Origin), factor.Row, factor.Pattern)
        {
            Detail = $"{factor.Per} {factor.Unit} {factor.Sample}",
        };
    }

    /// <param name="group">Of factors.</param>
    /// <param name="number">The group's place in its list, from 1.</param>
    /// <param name="member">One of the factors.</param>
    public static InputName OfFactors(CorrelationSettings group, int number, Factor member)
    {
        string pollutant = group.AcrossPollutants ? "all" : $"{member.Pollutant}";
        string set = group.Sets.Count == 1 ? $"{group.Sets[0]}, " : "";
        return OfGroup(new("factor", $"{pollutant} factors of {set}correlated group {number}", group.Origin));
    }

    /// <param name="group">Of activity rows.</param>
    /// <param name="number">The group's place in its list, from 1.</param>
    public static InputName OfActivity(CorrelationSettings group, int number)
    {
        string names = Wording.List(group.Sectors.Concat(group.Fuels).Concat(group.Technologies), most: 4);
        string name = Wording.Joined(": ", $"correlated activity {number}", names);
        return OfGroup(new("activity", name, group.Origin));
    }

    private static InputName OfGroup(UncertainInput label) => new(label, default, Key.Any);

    private static string KeysAndPlace(Activity row) =>
        row.Position is { } position ? $"{row.Key} at {position}" : $"{row.Key}";
}
