using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// A stack test by US EPA Method 201A (CAEM and CCAC, Tables 8 to 21):
/// C = (filter + rinse) / sample volume, and emission rate = C × flow.
/// A component's share is its loading over that of PM2.5.
/// C and the flow are both per mole of dry gas at the oxygen measured.
/// </summary>
internal static class StackSampling
{
    public const double OxygenInAir = 0.21;

    // Wide bounds on dry flue gas without excess air, in m³ at 0 °C for a kilogram of fuel:
    // dry wood gives about 4.5, and coal 8.
    private const double LeastFlueGas = 2;
    private const double MostFlueGas = 40;

    public static readonly Method Method = new(
        "stack",
        [
            Quantity.Mass,
            Quantity.Rinse,
            Quantity.SampleVolume,
            Quantity.Concentration,
            Quantity.FlueFlow,
            Quantity.Loading,
            Quantity.FilterArea,
            Quantity.Share,
            Quantity.Oxygen,
            Quantity.ReferenceOxygen,
            Quantity.ReferenceTemperature,
            Quantity.ReferencePressure,
            Quantity.MolarMass,
        ],
        Derive
    );

    private static IEnumerable<DerivedFactor> Derive(SourceTest test)
    {
        var concentrations = new OrderedDictionary<Pollutant, Estimate>();
        foreach (var species in test.Species(Quantity.Mass, Quantity.Concentration))
            concentrations[species] = Concentration(test, species);
        if (concentrations.Count == 0)
            throw test.Error("Nothing was measured in it. Add the mass on the filter, or a concentration.");

        AddLoadings(test, concentrations);
        Shares.AddStated(test, concentrations);

        var flow = test.Need(Quantity.FlueFlow);
        CheckFlow(test, flow);

        foreach (var species in concentrations.Keys.Order())
        {
            var concentration = concentrations[species];
            string workings = StackConcentration.Describe(test, concentration.Value, flow);
            foreach (var factor in Bases.OfRate(test, species, concentration * flow.Value, workings))
                yield return factor;
        }
    }

    private static Estimate Concentration(SourceTest test, Pollutant species)
    {
        if (test.Find(Quantity.Mass, species) is not { } filter)
            return test.ByMass(test.Need(Quantity.Concentration, species));

        var rinse = test.Find(Quantity.Rinse, species)?.Value ?? 0;
        return (filter.Value + rinse) / test.Need(Quantity.SampleVolume).Value;
    }

    /// <summary>The rinse is taken to have the make-up of the filter's catch.</summary>
    private static void AddLoadings(SourceTest test, OrderedDictionary<Pollutant, Estimate> concentrations)
    {
        var pm25 = concentrations.Keys.FirstOrDefault(species => species.Name == "PM2.5");
        foreach (var species in test.Species(Quantity.Loading).Where(species => species != pm25))
        {
            var loading = test.Need(Quantity.Loading, species);
            var whole = pm25 is null ? 0 : LoadingOf(test, pm25);
            if (pm25 is null || whole.Value <= 0)
            {
                throw test.Error(
                    $"The loading of {species} gives its share of PM2.5, and there is no PM2.5 on the filter. "
                        + "Add its mass.",
                    loading
                );
            }

            Shares.Add(test, concentrations, new StatedRatio(species, pm25, loading), loading.Value / whole);
        }
    }

    private static Estimate LoadingOf(SourceTest test, Pollutant species)
    {
        if (test.Find(Quantity.Loading, species) is { } loading)
            return loading.Value;

        return test.Need(Quantity.Mass, species).Value / test.Need(Quantity.FilterArea).Value;
    }

    /// <summary>A flow per minute entered per hour is off by 60, far more than fuels differ.</summary>
    private static void CheckFlow(SourceTest test, Observation flow)
    {
        if (test.Find(Quantity.FuelRate) is not { } fuelRate)
            return;

        double? oxygen = test.Find(Quantity.Oxygen)?.Value.Value;
        double excessAirShare = (oxygen ?? 0) / OxygenInAir;
        double normalM3PerKg = flow.Value.Value / GasState.Normal.MolesPerM3 / fuelRate.Value.Value;
        double flueGas = normalM3PerKg * (1 - excessAirShare);

        // Unless the oxygen is known, excess air can explain any amount of gas.
        bool isTooMuch = oxygen is not null && flueGas > MostFlueGas;
        if (flueGas < LeastFlueGas || isTooMuch)
        {
            string gas = oxygen is null ? "flue gas" : "flue gas without excess air";
            test.Warn(
                $"The flow comes to {Wording.Number(flueGas, 2)} m3 of {gas} for each kg of fuel, "
                    + "where fuels give about 3 to 12. "
                    + "Check the units of flue-flow and fuel-rate: per minute or per hour?",
                flow
            );
        }
    }
}
