namespace Inventory.Lineage;

/// <summary>
/// The rate of one pollutant for the sources whose Rates is this Id: KgPerUnit = Uncontrolled × Retained.
/// Value and Unit are the factor as published, and Derivation tells of replicates and parent pollutants.
/// Fingerprint is the same for two rates unless their own row or a fuel property differs.
/// </summary>
internal sealed record RateRecord(
    int Run,
    int Id,
    string Pollutant,
    double? KgPerUnit,
    string Notation,
    double? Uncontrolled,
    double Retained,
    string Controls,
    double? Value,
    string Unit,
    string File,
    int Line,
    string Citation,
    string Conversion,
    string Derivation,
    string Fingerprint
);
