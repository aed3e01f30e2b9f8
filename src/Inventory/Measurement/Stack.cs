using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// A stack test by US EPA Method 201A (CAEM and CCAC, Tables 8 to 21): C = (filter + rinse) / sample volume, and emission rate = C × flow.
/// A component's share is its loading over that of PM2.5. C and the flow are both per mole of dry gas at the oxygen measured;
/// the reference state and the oxygen correction serve to compare C with a limit, and never enter a factor.
/// </summary>
internal static class Stack
{
    public const double OxygenInAir = 0.21;

    /// <summary>Wide bounds on dry flue gas without excess air, in m³ at 0 °C for a kilogram of fuel: dry wood gives about 4.5, and coal 8.</summary>
    private const double LeastFlueGas = 2,
        MostFlueGas = 40;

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
        {
            concentrations[species] = test.Find(Quantity.Mass, species) is { } filter
                ? (filter.Value + (test.Find(Quantity.Rinse, species)?.Value ?? 0))
                    / test.Need(Quantity.SampleVolume).Value
                : test.ByMass(test.Need(Quantity.Concentration, species));
        }
        if (concentrations.Count == 0)
            throw test.Error("Nothing was measured in it. Add the mass on the filter, or a concentration.");
        AddLoadings(test, concentrations);
        Shares.AddStated(test, concentrations);

        var flow = test.Need(Quantity.FlueFlow);
        CheckFlow(test, flow);
        return concentrations
            .OrderBy(c => c.Key)
            .SelectMany(c => Bases.OfRate(test, c.Key, c.Value * flow.Value, Reported(test, c.Value.Value, flow)));
    }

    /// <summary>The rinse is taken to have the make-up of the filter's catch.</summary>
    private static void AddLoadings(SourceTest test, OrderedDictionary<Pollutant, Estimate> concentrations)
    {
        var fine = concentrations.Keys.FirstOrDefault(s => s.Name == "PM2.5");
        foreach (
            var loading in test.Species(Quantity.Loading)
                .Where(s => s != fine)
                .Select(s => test.Need(Quantity.Loading, s))
        )
        {
            var whole = fine is null
                ? 0
                : test.Find(Quantity.Loading, fine)?.Value
                    ?? test.Need(Quantity.Mass, fine).Value / test.Need(Quantity.FilterArea).Value;
            if (whole.Value <= 0)
                throw test.Error(
                    $"The loading of {loading.Species} gives its share of PM2.5, and there is no PM2.5 on the filter. Add its mass.",
                    loading
                );
            Shares.Add(test, concentrations, loading, loading.Value / whole, fine!);
        }
    }

    /// <summary>In mg/m³ as sampled, at the reference state, and there × (21 − reference O2) / (21 − O2).</summary>
    private static string Reported(SourceTest test, double kgPerMole, Observation flow)
    {
        string In(GasState state, double correction = 1) =>
            $"{Wording.Number(kgPerMole * state.MolesPerM3 * correction * 1e6, 5)} mg/m3 at {state}";
        var state = (test.Find(Quantity.SampleVolume) ?? flow).At!.Value;
        List<string> forms = [In(state)];
        if ((test.Find(Quantity.ReferenceTemperature) ?? test.Find(Quantity.ReferencePressure)) is { } reference)
        {
            state = new GasState(
                test.Need(Quantity.ReferenceTemperature).Value.Value,
                test.Need(Quantity.ReferencePressure).Value.Value
            );
            forms.Add(
                state.IsPlausible
                    ? In(state)
                    : throw test.Error(
                        $"No flue gas is reported at {state}. Check the units of the reference state.",
                        reference
                    )
            );
        }
        if (test.Find(Quantity.ReferenceOxygen)?.Value.Value is { } oxygen)
            forms.Add(
                $"{In(state, (OxygenInAir - oxygen) / (OxygenInAir - test.Need(Quantity.Oxygen).Value.Value))} with {Wording.Number(oxygen * 100)}% O2"
            );
        return string.Join("; ", forms.Distinct());
    }

    /// <summary>A flow per minute entered per hour is off by 60, far more than fuels differ.</summary>
    private static void CheckFlow(SourceTest test, Observation flow)
    {
        if (test.Find(Quantity.FuelRate) is not { } fuel)
            return;
        double? oxygen = test.Find(Quantity.Oxygen)?.Value.Value;
        double gas =
            flow.Value.Value
            / new GasState(273.15, 101_325).MolesPerM3
            / fuel.Value.Value
            * (1 - ((oxygen ?? 0) / OxygenInAir));
        if (gas < LeastFlueGas || (oxygen is not null && gas > MostFlueGas))
            test.Warn(
                $"The flow comes to {Wording.Number(gas, 2)} m3 of flue gas{(oxygen is null ? "" : " without excess air")} for each kg of fuel, where fuels give about 3 to 12. Check the units of flue-flow and fuel-rate: per minute or per hour?",
                flow
            );
    }
}
