using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A control removes a share of a pollutant from the share of the sources that have the control.</summary>
/// <param name="Pattern">The sources.</param>
/// <param name="Pollutant">Null for all.</param>
/// <param name="Efficiency">The share that it removes.</param>
/// <param name="Reach">The share of the sources that have it.</param>
/// <param name="Origin">Of the row.</param>
internal sealed record ControlRow(Key Pattern, Pollutant? Pollutant, double Efficiency, double Reach, Origin Origin)
    : IRule
{
    public double Retained => 1 - (Efficiency * Reach);

    public override string ToString() =>
        $"efficiency {Wording.Number(Efficiency)} × reach {Wording.Number(Reach)} ({Origin})";
}
