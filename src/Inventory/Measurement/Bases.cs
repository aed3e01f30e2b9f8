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
    public static string Word(Measure measure) =>
        measure == Measure.Energy ? "energy"
        : measure == Measure.Mass ? "as-received"
        : measure.Of;

    /// <summary>From kilograms for each kilogram of fuel on the given basis.</summary>
    public static List<DerivedFactor> OfFactor(
        SourceTest test,
        Pollutant pollutant,
        Estimate perFuel,
        Measure basis,
        string workings = ""
    )
    {
        var fuel = new DerivedFactor(pollutant, perFuel, basis, workings);
        List<DerivedFactor> factors = [fuel];
        var specificEnergies = test.Each(Quantity.SpecificEnergy);
        if ((specificEnergies.Count > 0 ? test.Need(Quantity.Ncv) : test.Find(Quantity.Ncv)) is { } ncv)
        {
            var perEnergy = perFuel / test.OnBasis(ncv, basis);
            factors.Add(fuel with { Value = perEnergy, Per = Measure.Energy });
            factors.AddRange(specificEnergies.Select(s => fuel with { Value = perEnergy * s.Value, Per = s.Measure }));
        }
        foreach (var product in test.Each(Quantity.ProductRate))
        {
            if (factors.Exists(f => f.Per == product.Measure))
                throw test.Error(
                    $"Both this row and the specific-energy lead to a factor per {product.Measure}. Keep one.",
                    product
                );
            factors.Add(
                fuel with
                {
                    Value = perFuel * test.OnBasis(test.Need(Quantity.FuelRate), basis) / product.Value,
                    Per = product.Measure,
                }
            );
        }
        return factors;
    }

    /// <summary>From kilograms a second.</summary>
    public static List<DerivedFactor> OfRate(SourceTest test, Pollutant pollutant, Estimate rate, string workings)
    {
        if (test.Find(Quantity.FuelRate) is { } fuel)
            return OfFactor(test, pollutant, rate / fuel.Value, fuel.Measure, workings);
        return test.Each(Quantity.ProductRate) is [_, ..] products
            ? products.ConvertAll(p => new DerivedFactor(pollutant, rate / p.Value, p.Measure, workings))
            : throw test.Error("It has nothing to divide the emission rate by. Add a fuel-rate or a product-rate.");
    }
}
