namespace Inventory.Measurement;

/// <summary>
/// Dilution sampling on filters (Sun et al. 2018, eq. 1): EF = ρ × A / (M1 − M2) × F / f.
/// ρ is the loading less the blank, A the loaded area, M the fuel before and after, F the flue's flow and f the flue gas sampled.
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
        var (before, after) = (test.Need(Quantity.FuelBefore), test.Need(Quantity.FuelAfter));
        var burned = before.Value - test.OnBasis(after, before.Measure);
        if (burned.Value <= 0)
            throw test.Error(
                "The fuel-after is not less than the fuel-before. Check both values and their units.",
                after
            );

        var ratio = test.Find(Quantity.DilutionRatio);
        if (ratio?.Value.Value < 1)
            throw test.Error("The dilution-ratio is below 1. Give the diluted flow over the flue gas in it.", ratio);
        var sampled = test.Need(Quantity.SampleFlow).Value / (ratio?.Value ?? 1) / test.Need(Quantity.FlueFlow).Value;
        if (sampled.Value > 1)
            throw test.Error(
                "More gas is sampled than goes up the flue. Check the units of sample-flow and flue-flow.",
                test.Need(Quantity.SampleFlow)
            );

        var species = test.Species(Quantity.Loading, Quantity.Mass);
        if (species.Count == 0)
            throw test.Error("It has nothing on its filter. Add a loading or a mass for each species.");
        foreach (var one in species)
        {
            var caught = test.Find(Quantity.Loading, one) is { } loading
                ? loading.Value * test.Need(Quantity.FilterArea).Value
                : test.Need(Quantity.Mass, one).Value;
            if (test.Find(Quantity.Blank, one) is { } blank)
                caught -= blank.Value * test.Need(Quantity.FilterArea).Value;
            foreach (var factor in Bases.OfFactor(test, one, caught / sampled / burned, before.Measure))
                yield return factor;
        }
    }
}
