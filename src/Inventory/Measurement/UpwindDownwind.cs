using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// The carbon balance from monitors on either side of a kiln (CAEM and CCAC, Table 5): EF = Q / (1 + Q(others)) × Wc.
/// Q is the slope of a species' excess on the carbon in the excess CO2,
/// Q(others) the same for the carbon in the other species, and Wc the fuel's carbon.
/// That is <see cref="CarbonBalance"/> with CO2 in the place of CO.
/// A slope counts only with a correlation of at least 0.7, and the test only if those of CO and EC count.
/// </summary>
internal static class UpwindDownwind
{
    private const double LeastCorrelation = 0.7;

    /// <summary>Two points always correlate perfectly.</summary>
    private const int FewestReadings = 3;

    public static readonly Method Method = new(
        "upwind-downwind",
        [Quantity.Upwind, Quantity.Downwind, Quantity.Carbon, Quantity.MolarMass, Quantity.CarbonAtoms],
        Derive
    );

    private static IEnumerable<DerivedFactor> Derive(SourceTest test)
    {
        var plume = new Plume(test, Quantity.Downwind, Quantity.Upwind);
        var co2 = plume.Need("CO2");
        var masses = new OrderedDictionary<Pollutant, Estimate> { [co2] = 1 };
        var workings = new Dictionary<Pollutant, string>();
        foreach (var species in plume.Species.Where(species => species != co2))
        {
            if (!plume.IsDetected(species))
            {
                masses[species] = 0;
                continue;
            }

            var regression = plume.Regress(species, on: co2);
            if (ObjectionTo(regression) is { } objection)
            {
                bool spoilsTest = species.Name is "CO" or "EC";
                test.Warn(
                    $"{species} {objection}, so {(spoilsTest ? "the whole test" : species.Name)} is left out. "
                        + "Use readings taken while the wind held the plume on the monitor."
                );
                if (spoilsTest)
                    return [];
                continue;
            }

            masses[species] = regression.Slope;
            workings[species] = $"r {Wording.Number(regression.Correlation, 3)} over {regression.Readings} readings";
        }

        return CarbonBalance.Close(test, masses, workings);
    }

    /// <summary>Why the slope does not count, to follow the name of its species; null if it does.</summary>
    private static string? ObjectionTo(Regression regression)
    {
        double r = regression.Correlation;
        if (regression.Readings < FewestReadings)
            return $"has fewer than {FewestReadings} readings beside CO2";
        if (double.IsNaN(r))
            return "has no correlation with CO2, as one of them does not vary";
        if (r < LeastCorrelation)
            return $"has a correlation of {Wording.Number(r, 3)} with CO2, below {Wording.Number(LeastCorrelation)}";
        return null;
    }
}
