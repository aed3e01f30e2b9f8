using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A control removes a share of a pollutant (its efficiency) from the share of the sources that have it (its reach).</summary>
/// <param name="Pattern">The sources.</param>
/// <param name="Pollutant">Null for all.</param>
/// <param name="Efficiency">From 0 to 1.</param>
/// <param name="Reach">From 0 to 1.</param>
/// <param name="Origin">Of the row.</param>
internal sealed record ControlRow(Key Pattern, Pollutant? Pollutant, double Efficiency, double Reach, Origin Origin)
    : IRule
{
    public double Retained => 1 - (Efficiency * Reach);

    public override string ToString() =>
        $"efficiency {Wording.Number(Efficiency)} × reach {Wording.Number(Reach)} ({Origin})";
}
