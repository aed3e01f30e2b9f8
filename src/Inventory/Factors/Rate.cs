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
    public double Retained { get; private init; } = 1;

    public IReadOnlyList<ControlRow> Controls { get; private init; } = [];

    public Factor? Factor { get; init; }

    public Conversion Conversion { get; init; } = Conversion.Identity;

    /// <summary>The pollutant that the factor is a share of, or the terms of a derived pollutant.</summary>
    public IReadOnlyList<ParentRate> Parents { get; init; } = [];

    /// <summary>No table says anything of this pollutant for the source.</summary>
    public bool IsMissing => Factor is null && Parents.Count == 0;

    /// <summary>This rate, lowered by controls of its own.</summary>
    public Rate Under(IReadOnlyList<ControlRow> controls) =>
        Lowered(controls.Aggregate(1.0, (left, row) => left * row.Retained), controls, Parents);

    /// <summary>This rate, lowered as much as controls lower its parents.</summary>
    public Rate Following(IReadOnlyList<ParentRate> parents)
    {
        double after = parents.Sum(parent => parent.Coefficient * parent.Rate.Value.Value);
        double before = parents.Sum(parent => parent.Coefficient * parent.Rate.Uncontrolled.Value);
        return Lowered(after / before, [.. parents.SelectMany(parent => parent.Rate.Controls).Distinct()], parents);
    }

    private Rate Lowered(double retained, IReadOnlyList<ControlRow> controls, IReadOnlyList<ParentRate> parents) =>
        new(pollutant, uncontrolled)
        {
            Factor = Factor,
            Conversion = Conversion,
            Parents = parents,
            Controls = controls,
            Retained = retained,
        };
}
