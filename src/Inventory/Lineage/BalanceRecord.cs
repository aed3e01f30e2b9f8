namespace Inventory.Lineage;

/// <summary>A line of a run's balance.csv.</summary>
internal sealed record BalanceRecord(
    int Run,
    string Sector,
    string Pollutant,
    double TotalKg,
    double GriddedKg,
    double OutsideKg
)
{
    public static BalanceRecord Of(int run, BalanceLine line) =>
        new(run, line.Sector, line.Pollutant, line.TotalKg, line.GriddedKg, line.OutsideKg);

    public BalanceLine ToLine() => new(Sector, Pollutant, TotalKg, GriddedKg, OutsideKg);
}
