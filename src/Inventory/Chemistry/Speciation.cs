using Inventory.Factors;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>A ledger in the species of a mechanism. Sources of one kind are worked out once.</summary>
internal sealed class Speciation
{
    private readonly Dictionary<Kind, double[]> _perUnit = [];
    private readonly bool _byRegion;
    private readonly double[] _nothing;

    /// <param name="ledger">The sources.</param>
    /// <param name="mechanism">The species.</param>
    /// <param name="byRegion">Whether a source's species may depend on its region, beyond its rates.</param>
    /// <param name="gramsOf">The pollutants that a base unit of a source emits.</param>
    /// <param name="split">The species of those grams, for a key.</param>
    public Speciation(
        EmissionLedger ledger,
        Mechanism mechanism,
        bool byRegion,
        Func<LedgerEntry, Dictionary<Pollutant, double>> gramsOf,
        Func<Key, Dictionary<Pollutant, double>, Mixture> split
    )
    {
        (Mechanism, EmissOpt, _byRegion) = (mechanism.Name, mechanism.EmissOpt, byRegion);
        var kinds = new OrderedDictionary<Kind, (LedgerEntry Example, double Amount)>();
        foreach (var entry in ledger.Entries.Where(e => e.Source.Amount.Value > 0))
            kinds[KindOf(entry)] = (entry, kinds.GetValueOrDefault(KindOf(entry)).Amount + entry.Source.Amount.Value);

        var amounts = new List<(Kind Kind, int Species, double PerUnit)>();
        var leftovers = new List<(Leftover What, double Grams)>();
        foreach (var (kind, (example, amount)) in kinds.Where(k => k.Key.Rates is not null))
        {
            var mixture = split(example.Source.Key, gramsOf(example));
            amounts.AddRange(mixture.Amounts.Select(a => (kind, a.Species, a.Amount)));
            leftovers.AddRange(mixture.Leftovers.Select(l => (l.What, l.Grams * amount)));
        }

        // The gridded inventories of a sector are one source, whose species each follow the map of the pollutant that they came from.
        foreach (var sector in kinds.Where(k => k.Key.Given is not null).GroupBy(k => k.Key.Place))
        {
            var kg = sector.ToDictionary(k => k.Key.Given!, k => k.Value.Amount);
            var mixture = split(
                sector.First().Value.Example.Source.Key,
                kg.ToDictionary(k => k.Key, k => 1000 * k.Value)
            );
            amounts.AddRange(
                mixture.Amounts.Select(a => (new Kind(null, sector.Key, a.From), a.Species, a.Amount / kg[a.From]))
            );
            leftovers.AddRange(mixture.Leftovers);
        }

        List<int> present = [.. amounts.Select(a => a.Species).Distinct().Order()];
        Species = present.ConvertAll(i => mechanism.Species[i]);
        Absent = [.. mechanism.Species.Except(Species).Select(s => s.Name)];
        _nothing = new double[present.Count];
        foreach (var (kind, species, perUnit) in amounts)
        {
            if (!_perUnit.TryGetValue(kind, out double[]? sum))
                _perUnit[kind] = sum = new double[present.Count];
            sum[present.BinarySearch(species)] += perUnit;
        }
        Unmapped =
        [
            .. leftovers
                .GroupBy(l => l.What, l => l.Grams)
                .OrderBy(g => g.Key.IsCounted)
                .ThenBy(g => g.Key.Pollutant)
                .ThenBy(g => g.Key.Reason, StringComparer.Ordinal)
                .Select(g => new UnmappedMass(g.Key.Pollutant.Name, g.Sum() / 1000, g.Key.Reason)
                {
                    IsCounted = g.Key.IsCounted,
                }),
        ];
    }

    public string Mechanism { get; }

    public int? EmissOpt { get; }

    /// <summary>Those that the inventory can give, in the mechanism's order.</summary>
    public IReadOnlyList<Species> Species { get; }

    /// <summary>The mechanism's other species.</summary>
    public IReadOnlyList<string> Absent { get; }

    public IReadOnlyList<UnmappedMass> Unmapped { get; }

    /// <summary>Moles or grams of each species for one base unit of the source's amount. The array is shared.</summary>
    public double[] PerUnit(LedgerEntry entry) => _perUnit.GetValueOrDefault(KindOf(entry), _nothing);

    private Kind KindOf(LedgerEntry entry) =>
        entry.Source.Activity.Given is { } given
            ? new(null, entry.Source.Key.Sector, given.Pollutant)
            : new(entry.Rates, _byRegion ? entry.Source.Key.Region : Name.None, null);

    /// <summary>Rates and a region, or for a gridded inventory a sector and a pollutant.</summary>
    private readonly record struct Kind(Rate[]? Rates, Name Place, Pollutant? Given);
}
