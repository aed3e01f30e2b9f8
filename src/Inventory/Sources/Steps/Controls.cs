using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>
/// The rows of one control step that apply to a source, linked to those of earlier steps.
/// Sources with the same controls share one.
/// </summary>
internal sealed class Controls(Controls? previous, ControlRow[] rows)
{
    public Controls? Previous => previous;

    public IReadOnlyList<ControlRow> Rows => rows;

    /// <summary>From each step, the row that names the pollutant, or else the one for all.</summary>
    public List<ControlRow> For(Pollutant pollutant)
    {
        var applying = previous?.For(pollutant) ?? [];
        var own = Array.Find(rows, row => row.Pollutant == pollutant) ?? Array.Find(rows, row => row.Pollutant is null);
        if (own is not null)
            applying.Add(own);
        return applying;
    }
}
