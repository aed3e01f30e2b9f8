using Inventory.Factors;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Ledger;

/// <summary>
/// A source and its rates, in the order of the ledger's pollutants. Sources of a kind share the array.
/// </summary>
internal readonly record struct LedgerEntry(Source Source, Rate[] Rates)
{
    public Figure Kg(int pollutant) => Source.Amount * Rates[pollutant].Value;

    /// <summary>Of each pollutant, in a new array.</summary>
    public Figure[] Kg()
    {
        var kg = new Figure[Rates.Length];
        for (int p = 0; p < kg.Length; p++)
            kg[p] = Kg(p);
        return kg;
    }

    public void AddTo(Figure[] kg)
    {
        for (int p = 0; p < kg.Length; p++)
            kg[p] += Kg(p);
    }
}
