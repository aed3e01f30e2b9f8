using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Carbon mass balance (Christian et al. 2009; Zavala et al. 2018, eq. 1): EF(X) = w × m(X) / Σ c(i) × m(i).
/// w is the fuel's carbon, m a species' excess mass over that of CO, and c its share of carbon.
/// All the carbon burned is taken to leave as the species measured.
/// </summary>
internal static class CarbonBalance
{
    /// <summary>kg/mol.</summary>
    private const double CarbonMolarMass = 12.011e-3;

    private const double LeastLikelyMce = 0.5;
    private const double LeastLikelyFuelCarbon = 0.05;

    public static readonly Method Method = new(
        "carbon-balance",
        [.. Plume.Quantities, Quantity.Ratio, Quantity.Carbon, Quantity.MolarMass, Quantity.CarbonAtoms],
        test => Close(test, MassesOverCo.Of(test), workings: [])
    );

    /// <summary>Shares the fuel's carbon among the species.</summary>
    /// <param name="test">Gives the fuel's carbon.</param>
    /// <param name="masses">Relative to any one thing.</param>
    /// <param name="workings">What to note of a species, after the MCE.</param>
    public static IEnumerable<DerivedFactor> Close(
        SourceTest test,
        OrderedDictionary<Pollutant, Estimate> masses,
        Dictionary<Pollutant, string> workings
    )
    {
        double mce = Mce(test, masses);
        var fuelCarbon = FuelCarbon(test);
        var detected = masses.Keys.Where(species => masses[species].Value > 0);
        var emittedCarbon = Estimate.Sum(detected.Select(species => masses[species] * CarbonShare(test, species)));

        foreach (var species in masses.Keys.Order())
        {
            var perFuel = fuelCarbon.Value * masses[species] / emittedCarbon;
            string note = Wording.Joined(
                "; ",
                $"MCE {Wording.Number(mce, 4)}",
                workings.GetValueOrDefault(species, "")
            );
            foreach (var factor in Bases.OfFactor(test, new DerivedFactor(species, perFuel, fuelCarbon.Measure, note)))
                yield return factor;
        }
    }

    /// <summary>
    /// The modified combustion efficiency, ΔCO2 / (ΔCO2 + ΔCO) by moles:
    /// near 0.99 when flaming, near 0.8 when smouldering.
    /// </summary>
    private static double Mce(SourceTest test, OrderedDictionary<Pollutant, Estimate> masses)
    {
        double co2 = Moles(test, masses, "CO2");
        double co = Moles(test, masses, "CO");
        double mce = co2 / (co2 + co);
        if (mce < LeastLikelyMce)
        {
            test.Warn(
                $"Its MCE is {Wording.Number(mce, 2)}: more CO than CO2, which even smouldering seldom gives. "
                    + "Check their units."
            );
        }

        return mce;
    }

    private static double Moles(SourceTest test, OrderedDictionary<Pollutant, Estimate> masses, string name)
    {
        var gas = masses.Keys.FirstOrDefault(species => species.Name == name);
        if (gas is not null && masses[gas].Value > 0)
            return masses[gas].Value / test.MolarMass(gas).Value;

        throw test.Error(
            $"It has no {name} above the background, and the balance needs both CO and CO2. "
                + "Add it, or check its values."
        );
    }

    private static Observation FuelCarbon(SourceTest test)
    {
        var carbon = test.Need(Quantity.Carbon);
        if (carbon.Value.Value < LeastLikelyFuelCarbon)
        {
            test.Warn(
                "The fuel holds less than 5% carbon. Check whether the value is a fraction or a percentage.",
                carbon
            );
        }

        return carbon;
    }

    /// <summary>
    /// Kilograms of carbon in a kilogram of the species. Organic compounds in particles count through OC.
    /// </summary>
    private static Estimate CarbonShare(SourceTest test, Pollutant species)
    {
        if (species.Name is "OC" or "EC")
            return 1;

        bool isParticle = species.Phase == "particle";
        var stated = test.Find(Quantity.CarbonAtoms, species);
        if (stated is null && !isParticle && species.MolarMass is null)
        {
            test.Warn(
                $"The carbon in {species} is not known, so the balance leaves it out. "
                    + "Add its carbon-atoms and molar-mass."
            );
        }

        var atoms = stated?.Value ?? (isParticle ? 0 : species.CarbonAtoms);
        return atoms.Value == 0 ? 0 : atoms * CarbonMolarMass / test.MolarMass(species);
    }
}
