namespace Inventory.Lineage;

/// <summary>An activity row after its steps. Its emission is Amount × KgPerUnit.</summary>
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
);
