using Inventory.Accounting;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>One row of a step's table: a share of a split, or the multiplier of a scale.</summary>
internal sealed record StepRow(Key Pattern, Figure Value, Unit Unit, Name ToFuel, Name ToTechnology, Origin Origin)
{
    public RowId Row { get; init; }

    /// <summary>
    /// The rows that it was interpolated between, with what each adds to its value. Empty for a row as read.
    /// </summary>
    public IReadOnlyList<Part<StepRow>> Parts { get; init; } = [];

    /// <summary>The fuel that the new stove or fuel needs, over what the old one did.</summary>
    public double FuelUse { get; init; } = 1;

    /// <summary>Whether a change of fuel keeps the energy, rather than the mass.</summary>
    public bool KeepsEnergy { get; init; }

    /// <summary>
    /// Whether the controls of earlier steps go on after this row. Null if it does not say, and they do.
    /// </summary>
    public bool? KeepsControls { get; init; }

    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    /// <summary>The measure that a source must be brought to first, as for kg/person; none if any will do.</summary>
    public Measure Takes => KeepsEnergy ? Measure.Energy : Unit.Per;

    public Measure Gives => KeepsEnergy ? Measure.Energy : Unit.Of;

    /// <summary>The fuel and technology that it changes to, where it does.</summary>
    public Key Target => Key.Any with { Fuel = ToFuel, Technology = ToTechnology };

    public string Description => Target == Key.Any ? $"{Pattern}" : $"{Pattern} to {Target}";

    public Key KeyAfter(Key key) =>
        (key with { Fuel = ToFuel.Or(key.Fuel), Technology = ToTechnology.Or(key.Technology) }).AsStated();

    public void Claim(RowUse use)
    {
        Row.Claim(use);
        foreach (var part in Parts)
            part.Row.Claim(use);
    }
}
