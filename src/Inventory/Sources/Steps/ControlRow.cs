using Inventory.Accounting;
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
    /// <summary>Its own, or the two that it was interpolated between.</summary>
    public IReadOnlyList<RowId> Rows { get; init; } = [];

    public double Retained => 1 - (Efficiency * Reach);

    private string Note { get; init; } = "";

    /// <summary>The efficiency and the reach each lie on their own straight line.</summary>
    public static ControlRow Interpolate(Between<ControlRow> years)
    {
        var (before, after, _) = years;
        return before with
        {
            Pattern = years.Pattern,
            Efficiency = years.Lerp(before.Efficiency, after.Efficiency),
            Reach = years.Lerp(before.Reach, after.Reach),
            Rows = [.. before.Rows, .. after.Rows],
            Note = years.Note,
        };
    }

    public override string ToString()
    {
        string place = Wording.Joined(", ", $"{Origin}", Note);
        return $"efficiency {Wording.Number(Efficiency)} × reach {Wording.Number(Reach)} ({place})";
    }
}
