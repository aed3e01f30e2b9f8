using Inventory.Factors;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Ledger;

/// <summary>A source and its rates, in the order of the ledger's pollutants. Sources of one kind share the array.</summary>
internal readonly record struct LedgerEntry(Source Source, Rate[] Rates)
{
    public Figure Kg(int pollutant) => Source.Amount * Rates[pollutant].Value;
}
