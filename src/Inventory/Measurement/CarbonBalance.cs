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
    public static readonly Method Method = new(
        "carbon-balance",
        [.. Plume.Quantities, Quantity.Ratio, Quantity.Carbon, Quantity.MolarMass, Quantity.CarbonAtoms],
        test => Close(test, RatiosToCo(test), _ => "")
    );

    /// <summary>Shares the fuel's carbon among the species, whose masses may be relative to any one thing.</summary>
    public static IEnumerable<DerivedFactor> Close(
        SourceTest test,
        OrderedDictionary<Pollutant, Estimate> masses,
        Func<Pollutant, string> workings
    )
    {
        Estimate Moles(string name) =>
            masses.FirstOrDefault(m => m.Key.Name == name) is { Key: { } gas, Value: { Value: > 0 } mass }
                ? mass / test.MolarMass(gas)
                : throw test.Error(
                    $"It has no {name} above the background, and the balance needs both CO and CO2. Add it, or check its values."
                );

        // MCE = ΔCO2 / (ΔCO2 + ΔCO), by moles: near 0.99 when flaming, near 0.8 when smouldering.
        double mce = (Moles("CO2") / (Moles("CO2") + Moles("CO"))).Value;
        if (mce < 0.5)
            test.Warn(
                $"Its MCE is {Wording.Number(mce, 2)}: more CO than CO2, which even smouldering seldom gives. Check their units."
            );
        var fuel = test.Need(Quantity.Carbon);
        if (fuel.Value.Value < 0.05)
            test.Warn(
                "The fuel holds less than 5% carbon. Check whether the value is a fraction or a percentage.",
                fuel
            );

        var carbon = Estimate.Sum(masses.Where(m => m.Value.Value > 0).Select(m => m.Value * test.CarbonShare(m.Key)));
        return masses
            .OrderBy(m => m.Key)
            .SelectMany(m =>
                Bases.OfFactor(
                    test,
                    m.Key,
                    fuel.Value * m.Value / carbon,
                    fuel.Measure,
                    $"MCE {Wording.Number(mce, 4)}{workings(m.Key)}"
                )
            );
    }

    /// <summary>From readings by regression through the origin, and from stated ratios that lead to CO, directly or through one another.</summary>
    private static OrderedDictionary<Pollutant, Estimate> RatiosToCo(SourceTest test)
    {
        var plume = new Plume(test);
        var stated = test.Species(Quantity.Ratio).ConvertAll(s => test.Need(Quantity.Ratio, s));
        var co =
            plume.Species.Count == 0
            && stated.SelectMany(r => new[] { r.Species!, r.Parent! }).FirstOrDefault(s => s.Name == "CO") is { } named
                ? named
                : plume.Need("CO");
        var masses = new OrderedDictionary<Pollutant, Estimate> { [co] = 1 };
        foreach (var species in plume.Species.Where(s => s != co))
            masses[species] = plume.Fit(species, on: co).Slope;

        while (stated.Find(r => masses.ContainsKey(r.Species!) || masses.ContainsKey(r.Parent!)) is { } ratio)
        {
            var (top, bottom) = (ratio.Species!, ratio.Parent!);
            if (masses.ContainsKey(top) && masses.ContainsKey(bottom))
                throw test.Error(
                    $"The ratio of {top} to {bottom} already follows from other rows. Keep one of them.",
                    ratio
                );
            if (masses.TryGetValue(bottom, out var known))
                masses[top] = known * test.ByMass(ratio);
            else
                masses[bottom] =
                    ratio.Value.Value > 0
                        ? masses[top] / test.ByMass(ratio)
                        : throw test.Error($"A ratio of zero says nothing of {bottom}. Correct it.", ratio);
            stated.Remove(ratio);
        }
        return stated is [var loose, ..]
            ? throw test.Error(
                $"No row links {loose.Species} or {loose.Parent} to CO. Add the ratio of one of them to CO or CO2.",
                loose
            )
            : masses;
    }
}
