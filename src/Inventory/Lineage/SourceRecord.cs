using Inventory.Quantities;

namespace Inventory.Lineage;

/// <summary>
/// An activity row after its steps. Activity, Step and Rates are the ids of that row, of its last step and of its
/// rates. Its emission is Amount × the rate's KgPerUnit.
/// </summary>
internal sealed record SourceRecord(
    int Run,
    int Id,
    int Activity,
    int? Step,
    int Rates,
    string Fuel,
    string Technology,
    double? Amount,
    string Notation,
    string Measure,
    double? FuelKgPerUnit
)
{
    public Figure AmountOrKey() => Figures.Of(Amount, Notation);
}
