using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Ratio to CO (Jayarathne et al. 2018, eq. 1): EF(X) = M(X) / M(CO) × EF(CO).
/// M(X) is the mass on the filter, and M(CO) the mass of excess CO that went through it: given, or excess × sample volume.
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
            masses[species] = test.Find(Quantity.Mass, species)?.Value
                ?? test.ByMass(test.Need(Quantity.Excess, species)) * test.Need(Quantity.SampleVolume).Value;
        Shares.AddStated(test, masses);

        if (masses.FirstOrDefault(m => m.Key.Name == "CO").Value is not { Value: > 0 } co)
            throw test.Error(
                "It has no CO to take the ratio to. Add the mass of CO drawn through the filter, or its excess and the sample-volume."
            );
        var factor = test.Need(Quantity.CoFactor);
        return masses
            .OrderBy(m => m.Key)
            .SelectMany(m => Bases.OfFactor(test, m.Key, m.Value / co * factor.Value, factor.Measure));
    }
}
