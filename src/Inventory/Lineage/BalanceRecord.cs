namespace Inventory.Lineage;

internal sealed record BalanceRecord(
    int Run,
    string Sector,
    string Pollutant,
    double TotalKg,
    double GriddedKg,
    double OutsideKg
);
