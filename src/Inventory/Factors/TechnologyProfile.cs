using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>What one set says of one fuel and technology, on whichever basis is asked for.</summary>
internal sealed class TechnologyProfile
{
    private readonly List<Factor> _rows;
    private readonly FactorTables _tables;
    private readonly FactorChoice _choice;

    /// <summary>A basis that cannot be reached is no fault here: it just has no numbers.</summary>
    private readonly ProblemList _ignored = new();

    private TechnologyProfile(Key key, List<Factor> rows, FactorTables tables)
    {
        Key = key;
        _rows = rows;
        _tables = tables;
        _choice = new FactorChoice(tables, _ignored);
    }

    public Key Key { get; }

    /// <summary>The mass basis that most of its factors are published on.</summary>
    public Measure FuelBasis =>
        Bases
            .Where(basis => basis.IsFuelMass)
            .CountBy(basis => basis)
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key)
            .FirstOrDefault(Measure.Mass);

    /// <summary>A kilogram of what it makes; of brick unless its factors say otherwise.</summary>
    public Measure ProductBasis => Bases.FirstOrDefault(IsMassOfProduct, new Measure(Dimension.Mass, "brick"));

    /// <summary>ΔCO2 / (ΔCO2 + ΔCO) by moles: as published, or else from the two factors.</summary>
    public double? Mce
    {
        get
        {
            if (_tables.Fuels.Find(Key, "mce", _ignored) is { } published)
                return published.InBaseUnits;

            double? mce = Moles("CO2") / (Moles("CO2") + Moles("CO"));
            return mce >= 0 ? mce : null;
        }
    }

    /// <summary>MJ for a kilogram of product.</summary>
    public double? SpecificEnergy => _tables.Fuels.Convert(Key, ProductBasis, Measure.Energy, _ignored)?.Multiplier;

    private IEnumerable<Measure> Bases => _rows.Select(row => row.Per);

    /// <summary>The basis of its first factor that is not a share.</summary>
    private Measure OwnBasis => _rows.Find(row => row.Unit.Parent is null)?.Per ?? Measure.Mass;

    public static IEnumerable<TechnologyProfile> All(FactorSet factors, PropertySet properties)
    {
        var tables = new FactorTables([factors], [], new FuelProperties([properties]));
        var byPattern = factors.Rows.Where(row => row.Use).GroupBy(row => row.Pattern);
        return byPattern.Select(rows => new TechnologyProfile(rows.Key, [.. rows], tables));
    }

    /// <summary>Null unless the set has this pollutant for this very fuel and technology.</summary>
    public double? KgPer(Measure basis, Pollutant pollutant)
    {
        if (!_rows.Exists(row => row.Pollutant == pollutant))
            return null;

        return _choice.RateOf(new SourceKind(Key, basis), pollutant).Value.Number;
    }

    public void CheckPlausibility(ProblemList problems)
    {
        var source = new SourceKind(Key, OwnBasis);
        var rates = _tables.Pollutants.Select(pollutant => _choice.RateOf(source, pollutant));
        Plausibility.Check(source, rates, _tables.Fuels, problems);
    }

    private static bool IsMassOfProduct(Measure basis) =>
        basis.Dimension == Dimension.Mass && !basis.IsFuel && basis.Of != "clay";

    private double? Moles(string name)
    {
        var gas = _tables.Pollutants.FirstOrDefault(pollutant => pollutant.Name == name);
        return gas is null ? null : KgPer(OwnBasis, gas) / gas.MolarMass;
    }
}
