using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>One row of a step's table: a share of a split, or the multiplier of a scale.</summary>
internal sealed record StepRow(Key Pattern, Figure Value, Unit Unit, Name ToFuel, Name ToTechnology, Origin Origin)
{
    /// <summary>The fuel that the new stove or fuel needs, over what the old one did.</summary>
    public double FuelUse { get; init; } = 1;

    /// <summary>Whether a change of fuel keeps the energy, rather than the mass.</summary>
    public bool KeepsEnergy { get; init; }

    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    /// <summary>The measure that a source must be brought to first, as for kg/person; none if any will do.</summary>
    public Measure Takes => KeepsEnergy ? Measure.Energy : Unit.Per;

    public Measure Gives => KeepsEnergy ? Measure.Energy : Unit.Of;

    public string Description
    {
        get
        {
            var target = Key.Any with { Fuel = ToFuel, Technology = ToTechnology };
            return target == Key.Any ? $"{Pattern}" : $"{Pattern} to {target}";
        }
    }
}
