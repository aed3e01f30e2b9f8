using Inventory.Ledger;

namespace Inventory.Chemistry;

/// <summary>A ledger in the species of a mechanism.</summary>
internal sealed class Speciation(
    Mechanism mechanism,
    List<Species> species,
    Dictionary<SpeciationKey, double[]> perUnit,
    bool byRegion,
    List<UnmappedMass> unmapped
)
{
    private readonly double[] _nothing = new double[species.Count];

    public string Mechanism => mechanism.Name;

    public int? EmissOpt => mechanism.EmissOpt;

    /// <summary>Those that the inventory can give, in the mechanism's order.</summary>
    public IReadOnlyList<Species> Species => species;

    /// <summary>The mechanism's other species.</summary>
    public IReadOnlyList<string> Absent { get; } = [.. mechanism.Species.Except(species).Select(absent => absent.Name)];

    public IReadOnlyList<UnmappedMass> Unmapped { get; } = [.. unmapped];

    /// <summary>The kilograms of each of the ledger's pollutants, by name.</summary>
    public required IReadOnlyDictionary<string, double> TotalKg { get; init; }

    /// <summary>Moles or grams of each species for one base unit of the source's amount. The array is shared.</summary>
    public double[] PerUnit(LedgerEntry entry) =>
        perUnit.GetValueOrDefault(SpeciationKey.Of(entry, byRegion), _nothing);
}
