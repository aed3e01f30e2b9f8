using Inventory.Fuels;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Factors;

/// <summary>All that a recipe says of factors.</summary>
internal sealed class FactorTables
{
    private readonly bool _variesByRegion;
    private readonly bool _hasProducts;

    public FactorTables(IReadOnlyList<FactorSet> sets, IReadOnlyList<Derivation> derivations, FuelProperties fuels)
    {
        Sets = sets;
        Derivations = derivations;
        Fuels = fuels;

        var named = sets.SelectMany(set => set.Pollutants).Concat(derivations.Select(derived => derived.Pollutant));
        Pollutants = [.. named.Distinct().Order()];
        _variesByRegion = fuels.VariesByRegion || sets.Any(set => set.Rows.Any(row => !row.Pattern.Region.IsNone));
        _hasProducts = sets.Any(set => set.Rows.Any(row => row.Per.IsProduct));
    }

    /// <summary>In the order that they are tried.</summary>
    public IReadOnlyList<FactorSet> Sets { get; }

    /// <summary>Those of the sets that are the scenario's files and those under [factors].</summary>
    public IReadOnlyList<FactorSet> OwnFiles { get; init; } = [];

    public IReadOnlyList<Derivation> Derivations { get; }

    public FuelProperties Fuels { get; }

    /// <summary>Every pollutant that some table or derivation names.</summary>
    public IReadOnlyList<Pollutant> Pollutants { get; }

    public SourceKind KindOf(Source source)
    {
        var key = _variesByRegion ? source.Key : source.Key with { Region = Name.None };
        var measure = source.Amount.IsNumber ? source.Measure : Measure.None;
        var fuelUse = _hasProducts || measure.IsProduct ? source.FuelUse : null;
        return new SourceKind(key, measure, source.Controls, fuelUse);
    }
}
