namespace Inventory.Lineage;

/// <summary>
/// A step's row as applied, after the step with the id Previous.
/// Multiplier is its effect on an amount in base units, with what Conversion tells.
/// </summary>
internal sealed record StepRecord(
    int Run,
    int Id,
    int? Previous,
    string Kind,
    string Pattern,
    string ToFuel,
    string ToTechnology,
    double? Value,
    string Unit,
    double? Multiplier,
    string Conversion,
    string File,
    int Line,
    string Citation
);
