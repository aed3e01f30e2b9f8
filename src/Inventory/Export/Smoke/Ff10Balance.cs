using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Export.Smoke;

/// <summary>Adds up what the FF10 files hold, and holds it against the ledger.</summary>
internal sealed class Ff10Balance
{
    private readonly SortedDictionary<string, Ff10Mass> _byCode = new(StringComparer.Ordinal);

    public void Add(IEnumerable<Ff10Mass> lines)
    {
        foreach (var (code, yearKg, monthsKg) in lines)
        {
            var sum = MassOf(code);
            _byCode[code] = new Ff10Mass(code, sum.YearKg + yearKg, sum.MonthsKg + monthsKg);
        }
    }

    public List<ExportedSpecies> Pollutants() =>
        [.. _byCode.Values.Select(mass => new ExportedSpecies(mass.Pollutant, "short tons", mass.YearKg))];

    /// <exception cref="BalanceException">The files and the unmapped mass do not add up to the ledger.</exception>
    public void Check(EmissionLedger ledger, List<UnmappedMass> unmapped)
    {
        double LedgerKg(int pollutant) => ledger.Entries.Sum(entry => entry.Kg(pollutant).Value);
        double UnmappedKg(Pollutant pollutant) =>
            unmapped.Where(mass => mass.Pollutant == pollutant.Name).Sum(mass => mass.Kg);

        var coded = ledger.Pollutants.Index().Where(p => Ff10Pollutants.Codes.ContainsKey(p.Item.Name));
        foreach (var ofCode in coded.GroupBy(p => Ff10Pollutants.Codes[p.Item.Name]))
            Check(MassOf(ofCode.Key), ofCode.Sum(p => LedgerKg(p.Index)), ofCode.Sum(p => UnmappedKg(p.Item)));
    }

    private static void Check(Ff10Mass read, double ledgerKg, double unmappedKg)
    {
        bool Balances(double kg) => Math.Abs(kg + unmappedKg - ledgerKg) <= MassBalance.Tolerance * ledgerKg;
        if (Balances(read.YearKg) && Balances(read.MonthsKg))
            return;

        throw new BalanceException(
            $"The mass balance does not close: the FF10 files have {read.YearKg} kg of {read.Pollutant}, "
                + $"{read.MonthsKg} kg by months, and should have {ledgerKg - unmappedKg}. "
                + "They were not kept. Please report this fault with your inputs."
        );
    }

    private Ff10Mass MassOf(string code) => _byCode.GetValueOrDefault(code) ?? new Ff10Mass(code, 0, 0);
}
