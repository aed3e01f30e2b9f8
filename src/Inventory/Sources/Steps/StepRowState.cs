using Inventory.Accounting;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>A row of a step, and whether a source has matched it, be it as the winner or not.</summary>
internal sealed record StepRowState(RowId Id, Key Pattern, Origin Origin, bool HasMatched)
{
    /// <summary>The one that a control names, if any.</summary>
    public Pollutant? Pollutant { get; init; }
}
