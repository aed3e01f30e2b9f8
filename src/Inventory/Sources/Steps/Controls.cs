using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>The rows of one control step that apply to a source, linked to those of earlier steps. Sources with the same controls share one.</summary>
internal sealed class Controls(Controls? previous, ControlRow[] rows)
{
    public Controls? Previous => previous;

    public IReadOnlyList<ControlRow> Rows => rows;

    /// <summary>From each step, the row that names the pollutant, or else the one for all.</summary>
    public IEnumerable<ControlRow> For(Pollutant pollutant) =>
        (previous?.For(pollutant) ?? []).Concat(
            rows.Where(r => r.Pollutant == pollutant).Concat(rows.Where(r => r.Pollutant is null)).Take(1)
        );
}
