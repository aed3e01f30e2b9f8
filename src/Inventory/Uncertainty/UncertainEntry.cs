using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>An entry of the ledger: each of its emissions is central kg × amount × that pollutant's rate.</summary>
internal readonly record struct UncertainEntry(LedgerEntry Central, UncertainRatio? Amount, UncertainRatio?[] Rates)
{
    public Name Region => Central.Source.Key.Region;

    public Name Sector => Central.Source.Key.Sector;

    public double CentralKg(int pollutant) => Central.Kg(pollutant).Value;
}
