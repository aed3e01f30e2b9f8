using static System.FormattableString;

namespace Inventory.Tests.Measurement;

/// <summary>The figures that the papers print, from the measurements that they print.</summary>
public class PublishedAnswerTests
{
    private const string Reference = "25 C 760 mmHg";

    /// <summary>The ratios are printed to two digits, which is up to 1.1% of 0.046.</summary>
    [Theory]
    [InlineData("fire 1", 1743, 51.5, 2.18, 1.86, 0.956)]
    [InlineData("fire 2", 1660, 93.5, 4.90, 2.40, 0.919)]
    public void The_Mexican_cooking_fires_ratios_give_their_factors(
        string fire,
        double co2,
        double co,
        double methane,
        double aceticAcid,
        double mce
    )
    {
        var rows = Sheet
            .Derive("carbon-balance", Sheet.Example("carbon-balance"))
            .Factors.Where(f => f.Sample == fire)
            .ToDictionary(f => f.Pollutant);

        Near.Equal(co2, rows["CO2"].Value, 0.001);
        Near.Equal(co, rows["CO"].Value, 0.011);
        Near.Equal(methane, rows["CH4"].Value, 0.011);
        Near.Equal(aceticAcid, rows["acetic acid"].Value, 0.011);
        Assert.Equal(mce, rows["CO"].Noted("MCE #"), 3);
        Assert.Equal("dry", rows["CO"].Basis);
    }

    /// <summary>
    /// Tables 2 and 3, sampling probe. The main text prints neither the fuels' carbon nor their heating value, so the first is the sum
    /// of Table 2's carbon and the second the ratio of the two tables' CO2. The MCE and the energy factors of CO and PM2.5 are the checks.
    /// </summary>
    [Theory]
    [InlineData(1583, 44.4, 1.94, 0.15, 0.03, 2.07, 91.4, 0.96, 2.57, 0.11)]
    [InlineData(1527, 50.5, 4.62, 0.28, 0.3, 2.16, 88.9, 0.95, 2.94, 0.27)]
    [InlineData(1668, 105.2, 1.32, 0.54, 0.14, 2.22, 88.1, 0.91, 5.56, 0.07)]
    public void Zavalas_fuel_energy_and_brick_bases_agree(
        double co2,
        double co,
        double pm,
        double bc,
        double oc,
        double specificEnergy,
        double co2PerMJ,
        double mce,
        double coPerMJ,
        double pmPerMJ
    )
    {
        double carbon = (co2 * 12 / 44) + (co * 12 / 28) + bc + oc;
        string Excess(string species, double value) => Invariant($"excess,{species},{value},mg/m3,,,,{Reference}");
        var derived = Sheet.Derive(
            "carbon-balance",
            Sheet.Of(
                Excess("CO2", co2),
                Excess("CO", co),
                Excess("PM2.5", pm),
                Excess("BC", bc),
                Excess("OC", oc),
                Invariant($"carbon,,{carbon},g/kg dry"),
                Invariant($"ncv,,{co2 / co2PerMJ},MJ/kg dry"),
                Invariant($"specific-energy,,{specificEnergy},MJ/kg brick")
            )
        );

        Near.Equal(co, derived.Row("CO").Value, 0.001);
        Assert.Equal(mce, derived.Row("CO").Noted("MCE #"), 2);
        Near.Equal(coPerMJ, derived.Row("CO", "g/MJ").Value, 0.005);
        Assert.Equal(pmPerMJ, derived.Row("PM2.5", "g/MJ").Value!.Value, 2);
        Near.Equal(coPerMJ * specificEnergy, derived.Row("CO", "g/kg brick").Value, 0.005);
    }

    [Fact]
    public void The_Colombian_runs_give_the_printed_concentrations_and_share()
    {
        var derived = Sheet.Derive("stack", Sheet.Example("stack"));
        double Mean(string pollutant, string words) => derived.Rows(pollutant).Average(r => r.Noted(words));

        Assert.Equal(87.01, Mean("PM2.5", "# mg/m3 at 20 C"), 0.01);
        Assert.Equal(85.55, Mean("PM2.5", "# mg/m3 at 25 C"), 2);
        Assert.Equal(92.35, Mean("PM2.5", "# mg/m3 at 25 C and 101.325 kPa with 18% O2"), 2);
        Assert.Equal(0.0367, derived.Row("EC").Value!.Value / derived.Row("PM2.5").Value!.Value, 0.0001);
        Assert.Equal(3.39, Mean("EC", "# mg/m3 at 25 C and 101.325 kPa with 18% O2"), 2);
        Assert.Empty(derived.Warnings);
    }

    [Fact]
    public void The_printed_Colombian_factors_take_a_flow_per_minute_as_per_hour_and_are_60_times_too_low()
    {
        static Measurements Table21(string flowUnit) =>
            Sheet.Derive(
                "stack",
                Sheet.Of(
                    $"concentration,BC,3.39,mg/m3,,,,{Reference}",
                    $"flue-flow,,278.5,{flowUnit},,,,{Reference}",
                    "fuel-rate,,154.2,kg/h",
                    "ncv,,33.72,MJ/kg",
                    "product-rate,,3.12,t clay/h",
                    "product-rate,,687,bricks/h"
                )
            );
        var (printed, corrected) = (Table21("m3/h"), Table21("m3/min"));

        Near.Equal(6.123e-3, printed.Row("EC").Value, 1e-4);
        Near.Equal(302.601e-6, printed.Row("EC", "g/kg clay").Value, 1e-5);
        Near.Equal(1.374e-3, printed.Row("EC", "g/brick").Value, 1e-3);
        Near.Equal(0.182e-3, printed.Row("EC", "g/MJ").Value, 3e-3);
        Assert.Contains("per minute or per hour?", Assert.Single(printed.Warnings).Message);
        Near.Equal(0.367, corrected.Row("EC").Value, 2e-3);
        Assert.Empty(corrected.Warnings);
    }

    [Theory]
    [InlineData("18")]
    [InlineData("11")]
    public void On_one_basis_the_Colombian_factor_is_340_mg_per_kg_whatever_the_reference_oxygen(string oxygen)
    {
        var rows = Sheet
            .Derive("stack", Sheet.Example("stack").Changing("reference-oxygen,,18,", $"reference-oxygen,,{oxygen},"))
            .Rows("EC");

        Assert.Equal(["R1", "R2", "R3"], rows.Select(r => r.Sample));
        Near.Equal(0.340, rows.Average(r => r.Value), 0.003);
    }

    /// <summary>Table 18's seven readings of filter R1 average 3.68331 µg/cm², and Table 17 gives it 142.60 µg/cm² of PM2.5.</summary>
    [Fact]
    public void A_filters_own_readings_give_its_own_share_with_their_standard_error()
    {
        double[] punches = [3.5542, 4.3373, 3.4940, 3.6145, 3.6145, 3.5542, 3.6145];
        var derived = Sheet.Derive(
            "stack",
            Sheet.Of([
                "mass,PM2.5,0.0112,g",
                "rinse,PM2.5,0.0163,g",
                "filter-area,,78.54,cm2",
                "sample-volume,,0.256,m3,,,,20 C 760 mmHg",
                $"flue-flow,,278.5,m3/min,,,,{Reference}",
                "fuel-rate,,154.2,kg/h",
                .. punches.Select((p, i) => Invariant($"loading,BC,{p},ug/cm2,,OP-{i + 1}")),
            ])
        );

        Near.Equal(3.68331 / 142.60, derived.Row("EC").Value / derived.Row("PM2.5").Value, 1e-4);
        Near.Equal(0.110312 / 3.68331, derived.Row("EC").Sd / derived.Row("EC").Value, 1e-3);
    }
}
