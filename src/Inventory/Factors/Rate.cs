using System.Runtime.CompilerServices;
using Inventory.Accounting;
using Inventory.Fuels;
using Inventory.Quantities;
using Inventory.Sources.Steps;

namespace Inventory.Factors;

/// <summary>
/// Kilograms of one pollutant per base unit of a source, and how that came about:
/// factor × conversion × Σ coefficient × parent × what controls leave, where a part that is absent counts as 1.
/// </summary>
internal sealed record Rate(Pollutant Pollutant, Figure Uncontrolled)
{
    public Figure Value => Uncontrolled * Retained;

    /// <summary>The share that controls leave.</summary>
    public double Retained { get; init; } = 1;

    /// <summary>The rows that lower it, be it by way of its parents.</summary>
    public IReadOnlyList<ControlRow> Controls { get; init; } = [];

    public Factor? Factor { get; init; }

    public Conversion Conversion { get; init; } = Conversion.Identity;

    /// <summary>The pollutant that the factor is a share of, or the terms of a derived pollutant.</summary>
    public IReadOnlyList<ParentRate> Parents { get; init; } = [];

    /// <summary>The rates that its factor was made of: those of two years, or of samples on several bases.</summary>
    public IReadOnlyList<Rate> Ingredients { get; init; } = [];

    /// <summary>No table says anything of this pollutant for the source.</summary>
    public bool IsMissing => Factor is null && Parents.Count == 0;

    /// <summary>Claims all rows that went into it.</summary>
    public void Claim(RowUse use)
    {
        foreach (var row in Factor?.Rows ?? [])
            row.Row.Claim(use);
        foreach (var row in Controls.SelectMany(control => control.Rows))
            row.Claim(use);

        Conversion.Claim(use);
        foreach (var rate in Ingredients.Concat(Parents.Select(parent => parent.Rate)))
            rate.Claim(use);
    }

    /// <summary>Two rates of the same value may still have come about in two ways.</summary>
    public bool Equals(Rate? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
