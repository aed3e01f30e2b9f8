namespace Inventory.Tests.Library;

/// <summary>The set against the means, sums and ratios that the paper prints beside its factors.</summary>
public class ChristianTranscriptionTests
{
    private const string OpenFire = "wood open-fire",
        Garbage = "garbage open-burning",
        BrickKiln = "wood fixed-kiln";
    private const string CharcoalKiln = "wood charcoal-kiln",
        Stubble = "crop-residue open-burning";

    /// <summary>g/mol. The ratios for methane fit 16, not 16.04, so the paper evidently used round masses.</summary>
    private static readonly Dictionary<string, double> MolarMass = new()
    {
        ["CO2"] = 44,
        ["CO"] = 28,
        ["CH4"] = 16,
        ["NH3"] = 17,
        ["HCl"] = 36.5,
        ["C2H2"] = 26,
        ["C2H4"] = 28,
        ["C3H6"] = 42,
        ["methanol"] = 32,
        ["acetic acid"] = 60,
    };

    private static readonly List<Entry> Entries =
    [
        .. Duck.Rows(
                $"""
                SELECT fuel || ' ' || technology, pollutant, value, sd, coalesce(sample, ''), method
                FROM read_csv('{Repository.Path(
                    "data/factors/christian2009.csv"
                )}', all_varchar = true) WHERE country = 'MX'
                """
            )
            .Select(r => new Entry(
                (string)r[0]!,
                (string)r[1]!,
                new Printed((string)r[2]!),
                r[3] is string sd ? new Printed(sd) : null,
                (string)r[4]!,
                (string)r[5]!
            )),
    ];

    [Fact]
    public void The_fires_give_every_printed_mean_and_sd()
    {
        var means = Entries.FindAll(e => e.Sample == "mean");
        Assert.Equal(82, means.Count);
        Assert.All(means, mean =>
        {
            var fires = Fires(mean.Source, mean.Pollutant);
            double average = fires.Average(f => f.Value),
                rounding = fires.Average(f => f.Rounding);
            Assert.Equal(mean.Figure.Value, average, mean.Figure.Rounding + rounding);
            if (mean.Sd is { } sd)
                Assert.Equal(
                    sd.Value,
                    Math.Sqrt(fires.Sum(f => Math.Pow(f.Value - average, 2)) / (fires.Count - 1)),
                    sd.Rounding + rounding
                );
        });
    }

    [Fact]
    public void Each_fires_organic_gases_add_up_to_its_NMOC()
    {
        string[] organics = ["methanol", "C2H4", "C2H2", "C3H6", "acetic acid", "formic acid", "formaldehyde"];
        var sums = Entries.FindAll(e => e.Pollutant == "NMVOC" && e.Sample != "mean");
        Assert.Equal(25, sums.Count);
        Assert.All(sums, sum => AddsUp(sum, e => organics.Contains(e.Pollutant) ? 1 : 0));
    }

    /// <summary>Table 4 sums 1.4 OC, EC, ions and elements. The trace values that the set leaves out are at most 0.009 g/kg of any filter.</summary>
    [Fact]
    public void Each_filters_species_add_up_to_its_sum()
    {
        var sums = Entries.FindAll(e => e.Method == "sum of species" && e.Sample != "");
        Assert.Equal(13, sums.Count);
        Assert.All(sums, sum => AddsUp(
                sum,
                e =>
                    e.Pollutant == "OC" ? 1.4
                    : e.Method is "TOT" or "IC" or "ICP-MS" ? 1
                    : 0,
                missing: 0.009
            ));
    }

    [Theory]
    [InlineData(OpenFire, "CO", "CO2", "0.046 0.088 0.039 0.053 0.072 0.034 0.051 0.043")]
    [InlineData(OpenFire, "CH4", "CO", "0.074 0.092 0.133 0.123 0.103 0.121 0.073 0.100")]
    [InlineData(OpenFire, "NH3", "CO", "0.016 0.004 0.037 0.012 0.015 0.006 0.008 0.010")]
    [InlineData(OpenFire, "acetic acid", "CO", "0.017 0.012 0.012 0.014 0.028 0.008 0.006 0.014")]
    [InlineData("wood patsari", "CH4", "CO", "0.086 0.061")]
    [InlineData("wood patsari-firebox", "CH4", "CO", "0.124 0.151")]
    [InlineData(Garbage, "CH4", "CO", "0.060 0.228 0.099 0.067")]
    [InlineData(Garbage, "HCl", "CO", "0.037 0.194 0.078")]
    [InlineData(Garbage, "NH3", "CO", "0.023 0.052 0.017")]
    [InlineData(Garbage, "C2H4", "CO", "0.024 0.060 0.057 0.033")] // Table 5's ratio rows for C2H4 and C2H2 are swapped.
    [InlineData(Garbage, "C2H2", "CO", "0.004 0.010 0.015 0.007")]
    [InlineData(Garbage, "C3H6", "CO", "0.007 0.028 0.017 0.008")] // Labelled C2H6, but only propene's molar mass fits.
    [InlineData(BrickKiln, "CH4", "CO", "0.068 0.098 0.077")]
    [InlineData(BrickKiln, "methanol", "CO", "0.022 0.013")]
    [InlineData(Stubble, "acetic acid", "CO", "0.042 0.022")]
    [InlineData(CharcoalKiln, "CH4", "CO", "0.151 0.160 0.273 0.336")]
    [InlineData(CharcoalKiln, "methanol", "CO", "0.155 0.210 0.308 0.142")]
    public void The_factors_give_the_printed_molar_ratios(string source, string gas, string reference, string ratios)
    {
        var fires = Entries.FindAll(e => e.Source == source && e.Pollutant == gas && e.Sample != "mean");
        var printed = ratios.Split(' ').Select(r => new Printed(r)).ToList();
        Assert.Equal(printed.Count, fires.Count);
        foreach (var (fire, ratio) in fires.Zip(printed))
        {
            var under = Of(source, reference, fire.Sample);
            double actual = fire.Figure.Value / MolarMass[gas] / (under.Value / MolarMass[reference]);
            Assert.Equal(
                ratio.Value,
                actual,
                ratio.Rounding
                    + (actual * ((fire.Figure.Rounding / fire.Figure.Value) + (under.Rounding / under.Value)))
            );
        }
    }

    [Theory]
    [InlineData(OpenFire, 0.284)]
    [InlineData(Garbage, 0.232)]
    [InlineData(BrickKiln, 6.72)]
    public void The_filters_give_the_texts_mean_ratio_of_EC_to_OC(string source, double ratio) =>
        Near.Equal(
            ratio,
            Fires(source, "EC").Zip(Fires(source, "OC"), (ec, oc) => ec.Value / oc.Value).Average(),
            0.005
        );

    [Fact]
    public void Garbage_gives_the_texts_mean_antimony() =>
        Assert.Equal(0.011, Fires(Garbage, "antimony").Average(f => f.Value), 0.0005);

    [Fact]
    public void CO_and_CO2_give_each_sources_MCE()
    {
        var sources = Duck.Rows(
            $"SELECT fuel || ' ' || technology, value FROM '{Repository.Path("data/properties/christian2009.csv")}' WHERE property = 'mce'"
        );
        Assert.Equal(7, sources.Count);
        Assert.All(sources, row =>
        {
            string source = (string)row[0]!;
            var mce = Fires(source, "CO")
                .Zip(Fires(source, "CO2"), (co, co2) =>
                    1 / (1 + (co.Value / MolarMass["CO"] / (co2.Value / MolarMass["CO2"])))
                );
            Assert.Equal((double)row[1]!, mce.Average(), 0.001);
        });
    }

    private static void AddsUp(Entry sum, Func<Entry, double> weight, double missing = 0)
    {
        var parts = Entries.FindAll(e => e.Source == sum.Source && e.Sample == sum.Sample);
        double rounding = sum.Figure.Rounding + parts.Sum(e => weight(e) * e.Figure.Rounding);
        Assert.InRange(sum.Figure.Value - parts.Sum(e => weight(e) * e.Figure.Value), -rounding, rounding + missing);
    }

    private static List<Printed> Fires(string source, string pollutant) =>
        [
            .. Entries
                .Where(e => e.Source == source && e.Pollutant == pollutant && e.Sample != "mean")
                .Select(e => e.Figure),
        ];

    private static Printed Of(string source, string pollutant, string sample) =>
        Entries.Single(e => (e.Source, e.Pollutant, e.Sample) == (source, pollutant, sample)).Figure;

    private sealed record Entry(
        string Source,
        string Pollutant,
        Printed Figure,
        Printed? Sd,
        string Sample,
        string Method
    );
}
