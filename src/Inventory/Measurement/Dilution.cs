using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Dilution sampling on filters (Sun et al. 2018, eq. 1): EF = ρ × A / (M1 − M2) × F / f.
/// ρ is the loading less the blank, A the loaded area, M the fuel before and after,
/// F the flue's flow and f the flue gas sampled.
/// The paper's 10⁻⁶ turns µg into g, which the units do here.
/// </summary>
internal static class Dilution
{
    public static readonly Method Method = new(
        "dilution",
        [
            Quantity.Loading,
            Quantity.Blank,
            Quantity.Mass,
            Quantity.FilterArea,
            Quantity.FuelBefore,
            Quantity.FuelAfter,
            Quantity.FlueFlow,
            Quantity.SampleFlow,
            Quantity.DilutionRatio,
        ],
        Derive
    );

    private static IEnumerable<DerivedFactor> Derive(SourceTest test)
    {
        var fuelBefore = test.Need(Quantity.FuelBefore);
        var burned = FuelBurned(test, fuelBefore);
        var sampledShare = SampledShare(test);

        var onFilter = test.Species(Quantity.Loading, Quantity.Mass);
        if (onFilter.Count == 0)
            throw test.Error("It has nothing on its filter. Add a loading or a mass for each species.");

        foreach (var species in onFilter)
        {
            var perFuel = MassCaught(test, species) / sampledShare / burned;
            foreach (var factor in Bases.OfFactor(test, new DerivedFactor(species, perFuel, fuelBefore.Measure)))
                yield return factor;
        }
    }

    /// <summary>M1 − M2.</summary>
    private static Estimate FuelBurned(SourceTest test, Observation before)
    {
        var after = test.Need(Quantity.FuelAfter);
        var burned = before.Value - test.OnBasis(after, before.Measure);
        if (burned.Value <= 0)
        {
            throw test.Error(
                "The fuel-after is not less than the fuel-before. Check both values and their units.",
                after
            );
        }

        return burned;
    }

    /// <summary>f / F, the share of the flue gas that goes through the filter.</summary>
    private static Estimate SampledShare(SourceTest test)
    {
        var dilution = test.Find(Quantity.DilutionRatio);
        if (dilution?.Value.Value < 1)
            throw test.Error("The dilution-ratio is below 1. Give the diluted flow over the flue gas in it.", dilution);

        var sampleFlow = test.Need(Quantity.SampleFlow);
        var flueGasSampled = sampleFlow.Value / (dilution?.Value ?? 1);
        var share = flueGasSampled / test.Need(Quantity.FlueFlow).Value;
        if (share.Value > 1)
        {
            throw test.Error(
                "More gas is sampled than goes up the flue. Check the units of sample-flow and flue-flow.",
                sampleFlow
            );
        }

        return share;
    }

    /// <summary>ρ × A.</summary>
    private static Estimate MassCaught(SourceTest test, Pollutant species)
    {
        Estimate MassOf(Observation perArea) => perArea.Value * test.Need(Quantity.FilterArea).Value;

        var loading = test.Find(Quantity.Loading, species);
        var mass = loading is null ? test.Need(Quantity.Mass, species).Value : MassOf(loading);
        var blank = test.Find(Quantity.Blank, species);
        return blank is null ? mass : mass - MassOf(blank);
    }
}
