using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>A property of a fuel or a process, such as a calorific value or the energy for a kg of brick.</summary>
internal sealed record FuelProperty(Key Pattern, string Property, double Value, Unit Unit, Origin Origin) : IRule
{
    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    public double InBaseUnits => Value * Unit.Scale;

    /// <summary>Null for a property that converts nothing.</summary>
    public MeasureRatio? Converts =>
        Property switch
        {
            "moisture" => new(Measure.Mass, Measure.Dry, 1 - InBaseUnits),
            "ash" => new(Measure.Dry, Measure.DryAshFree, 1 - InBaseUnits),
            "carbon" or "sulfur" or "mce" => null,
            _ => new(Unit.Per, Unit.Of, InBaseUnits),
        };

    public override string ToString()
    {
        string value = FormattableString.Invariant($"{Property} {Value} {Unit}").TrimEnd();
        return $"{value} ({Origin})";
    }
}
