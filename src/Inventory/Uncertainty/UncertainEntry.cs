using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// What one activity row adds to an entry of the ledger: of each pollutant, central kg × amount × rate.
/// An entry whose activity was made of several rows has one for each, and they add up to it.
/// </summary>
/// <param name="Central">The entry.</param>
/// <param name="CentralAmount">After the steps, in base units. It is negative for a point that is taken out.</param>
/// <param name="Amount">Of the row and the steps.</param>
/// <param name="Rates">Of each pollutant.</param>
internal readonly record struct UncertainEntry(
    LedgerEntry Central,
    double CentralAmount,
    UncertainRatio? Amount,
    UncertainRatio?[] Rates
)
{
    public Name Region => Central.Source.Key.Region;

    public Name Sector => Central.Source.Key.Sector;

    public double CentralKg(int pollutant) => CentralAmount * Central.Rates[pollutant].Value.Value;
}
