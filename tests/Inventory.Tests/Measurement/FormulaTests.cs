namespace Inventory.Tests.Measurement;

/// <summary>Cases worked by hand. Factors are written to six digits.</summary>
public class FormulaTests
{
    private const double Digits = 1e-5;

    // In g/mol.
    private const double CarbonMass = 12.011;
    private const double CoMass = 28.010;
    private const double Co2Mass = 44.009;

    private static readonly string[] Fire = ["carbon,,50,%,,,dry", "excess,CO2,900,ppm", "excess,CO,100,ppm"];

    /// <summary>20 µg/cm² × 50 cm² × 10⁻⁶ / 1 kg × 1000 L/min / 0.4 L/min.</summary>
    [Fact]
    public void Dilution_scales_the_filters_net_mass_up_to_the_flue()
    {
        var row = Sheet.Derive("dilution", Sheet.Example("dilution")).Row("OC");

        Near.Equal(2.5, row.Value);
        Near.Equal(2.5 * Math.Sqrt((1.01 / 400) + (0.01 * 0.01) + (0.05 * 0.05)), row.Sd, Digits);
        Assert.Equal(("burn 1", "daf", "TOR"), (row.Sample, row.Basis, row.Method));
    }

    [Theory]
    [InlineData("60,3,m3/h,20 C 101.325 kPa", "1,,m³/min,68 °F and 29.92126 inHg", 2.5)]
    [InlineData("60,3,m3/h,20 C 101.325 kPa", "60,,m3/h,586.3 K 1 atm", 1.25)]
    [InlineData("1.5,,kg", "1500,,g", 2.5)]
    [InlineData("coal,chunk-stove,,blank", "coal,,,dilution-ratio,,30,,,,,,\ncoal,chunk-stove,,blank", 75)]
    [InlineData("coal,chunk-stove,,blank", "coal,chunk-stove,burn 1,filter-area,,100,,cm2,,,,\n,,,blank", 5)]
    [InlineData("coal,chunk-stove,,blank", "coal,,,filter-area,,100,,cm2,,,,\n,,,blank", 2.5)]
    public void Units_gas_states_and_the_most_specific_row_decide_the_factor(
        string old,
        string text,
        double expected
    ) =>
        Near.Equal(
            expected,
            Sheet.Derive("dilution", Sheet.Example("dilution").Changing(old, text)).Row("OC").Value,
            Digits
        );

    /// <summary>The example's excesses over its background, in µg for a mole of air, each as a slope on CO.</summary>
    [Fact]
    public void The_carbon_balance_takes_gases_by_volume_and_particles_by_mass_together()
    {
        var derived = Sheet.Derive("carbon-balance", Sheet.Example("carbon-balance-kiln"));

        double[] co = Times(CoMass, [60, 110, 190]);
        double co2PerCo = Slope(co, Times(Co2Mass, [1000, 2000, 3000]));
        double ecPerCo = Slope(co, Times(1000 * CubicMetresPerMole(20, 101_325), [0.6, 1.3, 1.7]));
        double carbonPerCo = (CarbonMass / CoMass) + (co2PerCo * CarbonMass / Co2Mass) + ecPerCo;
        double coFactor = 480 / carbonPerCo;

        Near.Equal(coFactor * ecPerCo, derived.Row("EC").Value, Digits);
        Near.Equal(coFactor, derived.Row("CO").Value, Digits);
        Near.Equal(coFactor * co2PerCo, derived.Row("CO2").Value, Digits);
    }

    /// <summary>Through (1, 1), (2, 3) and (3, 2) the slope is 13/14, and the squared residuals add up to 27/14.</summary>
    [Theory]
    [InlineData("", 0.262445)]
    [InlineData("0.1", 0.262445)]
    [InlineData("2", 0.534522)]
    public void A_slope_has_its_standard_error_or_the_stated_errors_whichever_is_larger(string sd, double slopeSd)
    {
        var row = Sheet
            .Derive(
                "carbon-balance",
                Sheet.Of(
                    "carbon,,50,%,,,dry",
                    "ratio,CO/CO2,0.1,mol/mol",
                    "excess,CO,1,ppm,,a",
                    "excess,CO,2,ppm,,b",
                    "excess,CO,3,ppm,,c",
                    $"excess,NH3,1,ppm,{sd},a",
                    $"excess,NH3,3,ppm,{sd},b",
                    $"excess,NH3,2,ppm,{sd},c"
                )
            )
            .Row("NH3");

        double perSlope = 500 / 12.011 / 11 * 17.031;
        Near.Equal(13.0 / 14 * perSlope, row.Value, 1e-4);
        Near.Equal(slopeSd * perSlope, row.Sd, 1e-4);
    }

    /// <summary>EF(CO2) ∝ x / (x + 100), so 10% on x = 900 is 1% on the factor.</summary>
    [Fact]
    public void An_error_in_CO2_mostly_cancels_from_its_own_factor()
    {
        var row = Sheet.Derive("carbon-balance", Sheet.Of(Fire).Changing("900,ppm,", "900,ppm,90")).Row("CO2");

        Near.Equal(500 * 0.9 * 44.009 / 12.011, row.Value, 1e-4);
        Near.Equal(0.01, row.Sd / row.Value, 1e-4);
    }

    [Fact]
    public void A_gas_outside_the_vocabulary_brings_its_own_molar_mass_and_carbon()
    {
        var derived = Sheet.Derive(
            "carbon-balance",
            Sheet.Of([.. Fire, "excess,gas X,50,ppm", "molar_mass,gas X,70,g/mol", "carbon_atoms,gas X,5,1"])
        );

        Near.Equal(500 / 12.011 * 50 / 1250 * 70, derived.Row("gas X").Value, Digits);
        Assert.Empty(derived.Warnings);
    }

    [Fact]
    public void NOx_is_counted_as_NO2_from_moles_and_from_a_mass_of_NO()
    {
        var byMoles = Sheet.Derive("carbon-balance", Sheet.Of([.. Fire, "ratio,NOx as NO/CO,0.02801,mol/mol"]));
        var byMass = Sheet.Derive("carbon-balance", Sheet.Of([.. Fire, "ratio,NOx as NO/CO,0.0300061,g/g"]));

        Near.Equal(500 / 12.011 * 0.1 * 0.02801 * 46.0055, byMoles.Row("NOx").Value, 1e-4);
        Near.Equal(byMoles.Row("NOx").Value!.Value, byMass.Row("NOx").Value, 1e-4);
    }

    /// <summary>Q / (1 + Q(others)) × Wc, on the example's downwind less upwind in µg for a mole of air.</summary>
    [Fact]
    public void Upwind_is_taken_from_downwind_and_the_slopes_are_on_CO2()
    {
        var derived = Sheet.Derive("upwind-downwind", Sheet.Example("upwind-downwind"));

        double[] carbonInCo2 = Times(CarbonMass, [20, 40, 60, 80]);
        double qCo = Slope(carbonInCo2, Times(CoMass, [0.9, 1.5, 2.5, 3.1]));
        double qEc = Slope(carbonInCo2, Times(CubicMetresPerMole(15, 101_325 * 560.0 / 760), [11, 27, 35, 50]));
        double qOthers = (qCo * CarbonMass / CoMass) + qEc;
        double carbonAsCo2 = 600 / (1 + qOthers);

        Near.Equal(carbonAsCo2 * qEc, derived.Row("EC").Value, Digits);
        Near.Equal(carbonAsCo2 * qCo, derived.Row("CO").Value, Digits);
        Near.Equal(carbonAsCo2 * Co2Mass / CarbonMass, derived.Row("CO2").Value, Digits);
        Assert.Equal(0.993, derived.Row("EC").Noted("; r #"));
    }

    [Fact]
    public void A_correlation_below_seven_tenths_loses_the_species_or_for_BC_the_test()
    {
        var derived = Sheet.Derive(
            "upwind-downwind",
            Sheet.Example("upwind-downwind").Changing("12:00,310", "12:00,100")
        );

        Assert.Equal(["EC", "CO", "CO2"], derived.Factors.Select(f => f.Pollutant));
        Assert.Contains("below 0.7, so PM2.5 is left out", Assert.Single(derived.Warnings).Message);
        Sheet
            .Run("upwind-downwind", Sheet.Example("upwind-downwind").Changing("12:00,52", "12:00,20"))
            .Refused("the whole test is left out", "No test gives a factor");
    }

    /// <summary>The slope is 1,040,000 / 52,500 mol/mol, and a mole takes 22.414 L at 0 °C and 1 atm.</summary>
    [Fact]
    public void The_tracers_release_scales_the_ratio_to_an_emission_rate()
    {
        var derived = Sheet.Derive("tracer", Sheet.Example("tracer"));

        double gramsPerMinute = 1_040_000.0 / 52_500 * 10 / 22.414 * 28.010;
        Near.Equal(gramsPerMinute, derived.Row("CO").Noted("# g/min"), 1e-4);
        Near.Equal(gramsPerMinute * 60 / 250, derived.Row("CO").Value, 1e-4);
        Near.Equal(gramsPerMinute * 60 / 2000, derived.Row("CO", "g/kg brick").Value, 1e-4);
        Assert.Empty(derived.Rows("N2O"));
        Assert.All(derived.Factors, f => Assert.StartsWith("Illustrative", f.Source));
    }

    /// <summary>0.9 mg / 5 mg × 80 g/kg, with errors of 3% and 5%; half of it OC, and 3% of that levoglucosan.</summary>
    [Fact]
    public void The_ratio_to_CO_gives_PM_and_its_shares_give_the_components()
    {
        var derived = Sheet.Derive("co-ratio", Sheet.Example("co-ratio"));

        Near.Equal(14.4, derived.Row("PM2.5").Value);
        Near.Equal(14.4 * double.Hypot(0.03, 0.05), derived.Row("PM2.5").Sd, Digits);
        Near.Equal(0.216, derived.Row("levoglucosan").Value);
        Assert.Equal((null, "BDL"), (derived.Row("nitrate").Value, derived.Row("nitrate").Notation));
    }

    /// <summary>22.414 L is a mole, so 100 ppm of CO in it is 2.801 mg.</summary>
    [Fact]
    public void The_mass_of_CO_may_come_from_its_excess_and_the_volume_drawn() =>
        Near.Equal(
            60 / 2.801,
            Sheet
                .Derive(
                    "co-ratio",
                    Sheet.Of(
                        "excess,CO,100,ppm",
                        "sample-volume,,22.414,L,,,,0 C 1 atm",
                        "mass,PM2.5,1,mg",
                        "co-factor,,60,g/kg"
                    )
                )
                .Row("PM2.5")
                .Value,
            1e-4
        );

    [Fact]
    public void A_species_that_is_not_above_background_is_below_detection_and_not_zero()
    {
        var derived = Sheet.Derive(
            "carbon-balance",
            Sheet.Of([.. Fire, "concentration,CH4,1.8,ppm", "background,CH4,1.9,ppm"])
        );

        Assert.Equal((null, "BDL"), (derived.Row("CH4").Value, derived.Row("CH4").Notation));
        Assert.Contains("CH4 is not above its background", Assert.Single(derived.Warnings).Message);
    }

    /// <summary>Of the least-squares line through the origin: Σxy / Σx².</summary>
    private static double Slope(double[] x, double[] y) => x.Zip(y, (a, b) => a * b).Sum() / x.Sum(a => a * a);

    private static double[] Times(double factor, double[] readings) => [.. readings.Select(value => factor * value)];

    /// <summary>RT / p.</summary>
    private static double CubicMetresPerMole(double celsius, double pascals) =>
        8.314462618 * (celsius + 273.15) / pascals;
}
