using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Ratio to CO (Jayarathne et al. 2018, eq. 1): EF(X) = M(X) / M(CO) × EF(CO).
/// M(X) is the mass on the filter, and M(CO) the mass of excess CO that went through it:
/// given, or excess × sample volume.
/// </summary>
internal static class CoRatio
{
    public static readonly Method Method = new(
        "co-ratio",
        [Quantity.Mass, Quantity.Excess, Quantity.SampleVolume, Quantity.Share, Quantity.CoFactor, Quantity.MolarMass],
        Derive
    );

    private static IEnumerable<DerivedFactor> Derive(SourceTest test)
    {
        var masses = new OrderedDictionary<Pollutant, Estimate>();
        foreach (var species in test.Species(Quantity.Mass, Quantity.Excess))
            masses[species] = SampledMass(test, species);
        Shares.AddStated(test, masses);

        var coMass = masses.FirstOrDefault(pair => pair.Key.Name == "CO").Value;
        if (coMass is not { Value: > 0 })
        {
            throw test.Error(
                "It has no CO to take the ratio to. "
                    + "Add the mass of CO drawn through the filter, or its excess and the sample-volume."
            );
        }

        var coFactor = test.Need(Quantity.CoFactor);
        foreach (var species in masses.Keys.Order())
        {
            var perFuel = masses[species] / coMass * coFactor.Value;
            foreach (var factor in Bases.OfFactor(test, new DerivedFactor(species, perFuel, coFactor.Measure)))
                yield return factor;
        }
    }

    private static Estimate SampledMass(SourceTest test, Pollutant species)
    {
        if (test.Find(Quantity.Mass, species) is { } mass)
            return mass.Value;

        var excess = test.ByMass(test.Need(Quantity.Excess, species));
        return excess * test.Need(Quantity.SampleVolume).Value;
    }
}
