using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>One pollutant of a region, sector and fuel in two runs. A run without such a source has NO.</summary>
internal sealed record EmissionChange(ActivityKey Key, string Pollutant, Figure Before, Figure After, Causes Causes)
{
    public bool HasEstimate => Before.IsNumber || After.IsNumber;

    /// <summary>The sum, under this one's key.</summary>
    public EmissionChange Plus(EmissionChange other) =>
        new(Key, Pollutant, Before + other.Before, After + other.After, Causes + other.Causes);

    public Change ToChange() =>
        new(
            Key.Region.Text,
            Key.Sector.Text,
            Key.Fuel.Text,
            Pollutant,
            Before.Value,
            After.Value,
            Causes.ActivityKg,
            Causes.StepsKg,
            Causes.FactorKg
        )
        {
            CompletenessKg = Causes.CompletenessKg,
            BeforeNotation = GapKey(Before),
            AfterNotation = GapKey(After),
            BeforeIsPartial = Before.IsPartial,
            AfterIsPartial = After.IsPartial,
        };

    private static string GapKey(Figure kg) => kg.HasGap ? kg.KeyText : "";
}
