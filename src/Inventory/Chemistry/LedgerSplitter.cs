using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Splits one ledger into species. Sources that are alike are worked out once.</summary>
/// <param name="splitter">Splits each of them.</param>
/// <param name="byRegion">Whether a source's species may depend on its region, beyond its rates.</param>
internal sealed class LedgerSplitter(SourceSplitter splitter, bool byRegion)
{
    private readonly List<UnitAmount> _amounts = [];

    /// <summary>Of the whole year.</summary>
    private readonly List<LeftoverMass> _leftovers = [];

    public Speciation Split(EmissionLedger ledger, CancellationToken cancellation)
    {
        var groups = Grouped(ledger, cancellation);
        foreach (var group in groups.Where(group => group.Key.Given is null))
        {
            cancellation.ThrowIfCancellationRequested();
            AddSources(group);
        }

        foreach (var sector in groups.Where(group => group.Key.Given is not null).GroupBy(group => group.Key.Scope))
        {
            cancellation.ThrowIfCancellationRequested();
            AddGridded(sector.Key, [.. sector]);
        }

        List<int> present = [.. _amounts.Select(amount => amount.Species).Distinct().Order()];
        var species = present.ConvertAll(index => splitter.Mechanism.Species[index]);
        return new Speciation(splitter.Mechanism, species, PerUnit(present), byRegion, Unmapped())
        {
            TotalKg = TotalsOf(ledger),
        };
    }

    private static Dictionary<string, double> TotalsOf(EmissionLedger ledger)
    {
        var totals = ledger.Pollutants.Zip(ledger.BySector()[Name.None]);
        return totals.ToDictionary(total => total.First.Name, total => total.Second.Value);
    }

    private List<SourceGroup> Grouped(EmissionLedger ledger, CancellationToken cancellation)
    {
        var groups = new OrderedDictionary<SpeciationKey, SourceGroup>();
        foreach (var entry in ledger.Entries.Where(entry => entry.Source.Amount.Value > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            var key = SpeciationKey.Of(entry, byRegion);
            if (!groups.TryGetValue(key, out var group))
            {
                group = new SourceGroup(key);
                groups[key] = group;
            }
            group.Add(entry);
        }
        return [.. groups.Values];
    }

    private void AddSources(SourceGroup group)
    {
        var perUnit = splitter.PerUnit(group.Example);
        foreach (var (_, species, amount) in perUnit.Amounts)
            _amounts.Add(new UnitAmount(group.Key, species, amount));
        foreach (var (what, grams) in perUnit.Leftovers)
            _leftovers.Add(new LeftoverMass(what, grams * group.Amount));
    }

    /// <summary>
    /// The gridded inventories of a sector are one source,
    /// whose species each follow the map of the pollutant that they came from.
    /// </summary>
    private void AddGridded(Name sector, List<SourceGroup> groups)
    {
        var kg = new Dictionary<Pollutant, double>();
        foreach (var group in groups)
        {
            if (group.Key.Given is { } pollutant)
                kg[pollutant] = group.Amount;
        }

        var grams = kg.ToDictionary(pair => pair.Key, pair => 1000 * pair.Value);
        var whole = splitter.Split(groups[0].Example.Source.Key, grams);
        foreach (var (from, species, amount) in whole.Amounts)
            _amounts.Add(new UnitAmount(SpeciationKey.OfGridded(sector, from), species, amount / kg[from]));
        _leftovers.AddRange(whole.Leftovers);
    }

    /// <param name="present">The places in the mechanism of the species that there are, in ascending order.</param>
    private Dictionary<SpeciationKey, double[]> PerUnit(List<int> present)
    {
        var perUnit = new Dictionary<SpeciationKey, double[]>();
        foreach (var (key, species, amount) in _amounts)
        {
            if (!perUnit.TryGetValue(key, out double[]? sum))
            {
                sum = new double[present.Count];
                perUnit[key] = sum;
            }
            sum[present.BinarySearch(species)] += amount;
        }
        return perUnit;
    }

    private List<UnmappedMass> Unmapped() =>
        _leftovers
            .GroupBy(leftover => leftover.What, leftover => leftover.Grams)
            .OrderBy(grams => grams.Key.IsCounted)
            .ThenBy(grams => grams.Key.Pollutant)
            .ThenBy(grams => grams.Key.Reason, StringComparer.Ordinal)
            .Select(grams => grams.Key.Weighing(kg: grams.Sum() / 1000))
            .ToList();

    /// <summary>Moles or grams of a species for one base unit of a source's amount.</summary>
    private sealed record UnitAmount(SpeciationKey Key, int Species, double Amount);

    private sealed class SourceGroup(SpeciationKey key)
    {
        public SpeciationKey Key => key;

        /// <summary>The last of them, which stands for all.</summary>
        public LedgerEntry Example { get; private set; }

        /// <summary>Of them all, in base units.</summary>
        public double Amount { get; private set; }

        public void Add(LedgerEntry entry)
        {
            Example = entry;
            Amount += entry.Source.Amount.Value;
        }
    }
}
