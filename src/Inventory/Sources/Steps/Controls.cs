using Inventory.Keys;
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

    public ControlRow? RowForAll => Array.Find(rows, row => row.Pollutant is null);

    public ControlRow? RowNaming(Pollutant pollutant) => Array.Find(rows, row => row.Pollutant == pollutant);

    /// <summary>
    /// A row, of this step or an earlier one, that names a fuel or technology which a source is leaving.
    /// </summary>
    public ControlRow? FirstNotNaming(Key before, Key after)
    {
        bool IsLeft(ControlRow row) =>
            (!row.Pattern.Fuel.IsNone && before.Fuel != after.Fuel)
            || (!row.Pattern.Technology.IsNone && before.Technology != after.Technology);

        return previous?.FirstNotNaming(before, after) ?? Array.Find(rows, IsLeft);
    }
}
