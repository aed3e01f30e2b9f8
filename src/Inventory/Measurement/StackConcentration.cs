using System.Diagnostics;
using Inventory.Diagnostics;

namespace Inventory.Measurement;

/// <summary>
/// A concentration in a stack, as a test's report gives it.
/// The reference state and the oxygen correction serve to compare it with a limit, and never enter a factor.
/// </summary>
internal static class StackConcentration
{
    private const double MgPerKg = 1e6;

    /// <summary>In mg/m³ as sampled, at the reference state, and there × (21 − reference O2) / (21 − O2).</summary>
    public static string Describe(SourceTest test, double kgPerMole, Observation flow)
    {
        var volume = test.Find(Quantity.SampleVolume) ?? flow;
        var sampled = volume.At ?? throw new UnreachableException("A gas volume is read with its state.");
        var reference = ReferenceState(test) ?? sampled;

        List<string> forms = [InMgPerM3(kgPerMole, sampled), InMgPerM3(kgPerMole, reference)];
        if (test.Find(Quantity.ReferenceOxygen)?.Value.Value is { } referenceOxygen)
        {
            double oxygen = test.Need(Quantity.Oxygen).Value.Value;
            double correction = (StackSampling.OxygenInAir - referenceOxygen) / (StackSampling.OxygenInAir - oxygen);
            string corrected = InMgPerM3(kgPerMole, reference, correction);
            forms.Add($"{corrected} with {Wording.Number(referenceOxygen * 100)}% O2");
        }

        return string.Join("; ", forms.Distinct());
    }

    /// <summary>Null if the test gives neither a reference temperature nor a reference pressure.</summary>
    private static GasState? ReferenceState(SourceTest test)
    {
        var given = test.Find(Quantity.ReferenceTemperature) ?? test.Find(Quantity.ReferencePressure);
        if (given is null)
            return null;

        double kelvin = test.Need(Quantity.ReferenceTemperature).Value.Value;
        double pascal = test.Need(Quantity.ReferencePressure).Value.Value;
        var state = new GasState(kelvin, pascal);
        if (!state.IsPlausible)
            throw test.Error($"No flue gas is reported at {state}. Check the units of the reference state.", given);

        return state;
    }

    private static string InMgPerM3(double kgPerMole, GasState state, double correction = 1) =>
        $"{Wording.Number(kgPerMole * state.MolesPerM3 * correction * MgPerKg, 5)} mg/m3 at {state}";
}
