using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>A property of a fuel or a process, such as a calorific value or the energy used for a kilogram of brick.</summary>
internal sealed record FuelProperty(Key Pattern, string Property, double Value, Unit Unit, Origin Origin) : IRule
{
    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    public double InBaseUnits => Value * Unit.Scale;

    /// <summary>The two measures that the property links, and how much of the second there is in one of the first.</summary>
    public (Measure From, Measure To, double Ratio)? Link =>
        Property switch
        {
            "moisture" => (Measure.Mass, Measure.Dry, 1 - InBaseUnits),
            "ash" => (Measure.Dry, Measure.DryAshFree, 1 - InBaseUnits),
            "carbon" or "sulfur" or "mce" => null,
            _ => (Unit.Per, Unit.Of, InBaseUnits),
        };

    public override string ToString() =>
        FormattableString.Invariant($"{Property} {Value} {Unit}").TrimEnd() + $" ({Origin})";
}
