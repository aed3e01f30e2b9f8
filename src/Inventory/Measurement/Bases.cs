using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Gives a result on every basis that a test's rows allow (Zavala et al. 2018, eq. 2 and 3; CAEM and CCAC, Table 8):
/// EF(energy) = EF(fuel) / ncv, EF(product) = EF(energy) × specific energy, or emission rate / production rate.
/// </summary>
internal static class Bases
{
    public static readonly Quantity[] Quantities =
    [
        Quantity.Ncv,
        Quantity.SpecificEnergy,
        Quantity.FuelRate,
        Quantity.ProductRate,
    ];

    /// <summary>As in the basis column of a factor table.</summary>
    public static string Word(Measure measure)
    {
        if (measure == Measure.Energy)
            return "energy";

        return measure == Measure.Mass ? "as-received" : measure.Of;
    }

    /// <summary>A factor for each kilogram of fuel, followed by the same on the other bases.</summary>
    public static List<DerivedFactor> OfFactor(SourceTest test, DerivedFactor perFuel)
    {
        List<DerivedFactor> factors = [perFuel, .. ThroughEnergy(test, perFuel)];
        foreach (var productRate in test.Each(Quantity.ProductRate))
        {
            var product = productRate.Measure;
            if (factors.Exists(factor => factor.Per == product))
            {
                throw test.Error(
                    $"Both this row and the specific-energy lead to a factor per {product}. Keep one.",
                    productRate
                );
            }

            var fuelRate = test.OnBasis(test.Need(Quantity.FuelRate), perFuel.Per);
            factors.Add(perFuel with { Value = perFuel.Value * fuelRate / productRate.Value, Per = product });
        }

        return factors;
    }

    /// <summary>From kilograms a second.</summary>
    public static List<DerivedFactor> OfRate(SourceTest test, Pollutant pollutant, Estimate rate, string workings)
    {
        DerivedFactor Over(Observation divisor) => new(pollutant, rate / divisor.Value, divisor.Measure, workings);

        if (test.Find(Quantity.FuelRate) is { } fuelRate)
            return OfFactor(test, Over(fuelRate));

        var productRates = test.Each(Quantity.ProductRate);
        if (productRates.Count == 0)
            throw test.Error("It has nothing to divide the emission rate by. Add a fuel-rate or a product-rate.");

        return productRates.ConvertAll(Over);
    }

    /// <summary>The factor per MJ, and one for each product that has a specific energy; none without an ncv.</summary>
    private static List<DerivedFactor> ThroughEnergy(SourceTest test, DerivedFactor perFuel)
    {
        var specificEnergies = test.Each(Quantity.SpecificEnergy);
        var ncv = specificEnergies.Count > 0 ? test.Need(Quantity.Ncv) : test.Find(Quantity.Ncv);
        if (ncv is null)
            return [];

        var perEnergy = perFuel.Value / test.OnBasis(ncv, perFuel.Per);
        List<DerivedFactor> factors = [perFuel with { Value = perEnergy, Per = Measure.Energy }];
        foreach (var specificEnergy in specificEnergies)
            factors.Add(perFuel with { Value = perEnergy * specificEnergy.Value, Per = specificEnergy.Measure });
        return factors;
    }
}
