using Inventory.Fuels;
using Inventory.Quantities;
using Inventory.Sources.Steps;

namespace Inventory.Factors;

/// <summary>
/// Kilograms of one pollutant per base unit of a source, and how that came about:
/// factor × conversion × Σ coefficient × parent × what controls leave, where a part that is absent counts as 1.
/// </summary>
internal sealed class Rate(Pollutant pollutant, Figure uncontrolled)
{
    public Pollutant Pollutant => pollutant;

    public Figure Value => uncontrolled * Retained;

    public Figure Uncontrolled => uncontrolled;

    /// <summary>The share that controls leave.</summary>
    public double Retained { get; init; } = 1;

    public IReadOnlyList<ControlRow> Controls { get; init; } = [];

    public Factor? Factor { get; init; }

    public Conversion Conversion { get; init; } = Conversion.Identity;

    /// <summary>The pollutant that the factor is a share of, or the terms of a derived pollutant.</summary>
    public IReadOnlyList<(double Coefficient, Rate Rate)> Parents { get; init; } = [];

    /// <summary>No table says anything of this pollutant for the source.</summary>
    public bool IsMissing => Factor is null && Parents.Count == 0;
}
