using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>What one set says of one fuel and technology, on whichever basis is asked for.</summary>
internal sealed class TechnologyProfile
{
    private readonly FactorChoice _choice;
    private readonly List<Factor> _rows;

    /// <summary>A basis that cannot be reached is no fault here: it just has no numbers.</summary>
    private readonly ProblemList _ignored = new();

    private TechnologyProfile(Key key, List<Factor> rows, FactorSet factors, PropertySet properties)
    {
        (Key, _rows) = (key, rows);
        _choice = new FactorChoice([factors], [], new FuelProperties([properties]), _ignored);
    }

    public Key Key { get; }

    /// <summary>The mass basis that most of its factors are published on.</summary>
    public Measure FuelBasis =>
        _rows
            .Select(r => r.Per)
            .Where(m => m.IsFuelMass)
            .CountBy(m => m)
            .OrderByDescending(c => c.Value)
            .Select(c => c.Key)
            .FirstOrDefault(Measure.Mass);

    /// <summary>A kilogram of what it makes; of brick unless its factors say otherwise.</summary>
    public Measure ProductBasis =>
        _rows
            .Select(r => r.Per)
            .Where(m => m.Dimension == Dimension.Mass && !m.IsFuel && m.Of != "clay")
            .FirstOrDefault(new Measure(Dimension.Mass, "brick"));

    /// <summary>The basis of its first factor that is not a share.</summary>
    private Measure OwnBasis => _rows.Where(r => r.Unit.Parent is null).Select(r => r.Per).FirstOrDefault(Measure.Mass);

    /// <summary>ΔCO2 / (ΔCO2 + ΔCO) by moles: as published, or else from the two factors.</summary>
    public double? Mce
    {
        get
        {
            double? Moles(string name) =>
                _choice.Candidates.FirstOrDefault(p => p.Name == name) is { } gas
                    ? KgPer(OwnBasis, gas) / gas.MolarMass
                    : null;
            return _choice.Fuels.Find(Key, "mce", _ignored)?.InBaseUnits
                ?? (Moles("CO2") / (Moles("CO2") + Moles("CO")) is { } mce and >= 0 ? mce : null);
        }
    }

    /// <summary>MJ for a kilogram of product.</summary>
    public double? SpecificEnergy => _choice.Fuels.Convert(Key, ProductBasis, Measure.Energy, _ignored)?.Multiplier;

    public static IEnumerable<TechnologyProfile> All(FactorSet factors, PropertySet properties) =>
        factors
            .Rows.Where(r => r.Use)
            .GroupBy(r => r.Pattern)
            .Select(rows => new TechnologyProfile(rows.Key, [.. rows], factors, properties));

    /// <summary>Null unless the set has this pollutant for this very fuel and technology.</summary>
    public double? KgPer(Measure basis, Pollutant pollutant) =>
        _rows.Exists(r => r.Pollutant == pollutant) ? _choice.RateOf(new(Key, basis), pollutant).Value.Number : null;

    public void CheckPlausibility(ProblemList problems) =>
        Plausibility.Check(
            new(Key, OwnBasis),
            _choice.Candidates.Select(p => _choice.RateOf(new(Key, OwnBasis), p)),
            _choice.Fuels,
            problems
        );
}
