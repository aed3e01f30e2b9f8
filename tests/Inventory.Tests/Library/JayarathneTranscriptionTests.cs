namespace Inventory.Tests.Library;

/// <summary>Tables 1 to 4 of Jayarathne et al. 2018 against the sums, means and products in its running text.</summary>
public class JayarathneTranscriptionTests
{
    private const string Zigzag = "technology = 'zigzag-kiln'",
        Clamp = "technology = 'clamp-kiln'",
        Garbage = "fuel = 'garbage'",
        DieselGenerator = "fuel = 'diesel' AND technology = 'generator'",
        Pump = "technology = 'groundwater-pump'",
        Unserviced = "technology = 'idling-motorcycle'",
        Serviced = "technology = 'serviced-idling-motorcycle'",
        WoodStove = "fuel = 'wood' AND technology = 'mud-stove'",
        DungStove = "fuel = 'wood-and-dung' AND technology = 'mud-stove'";

    private const string Oc = "pollutant = 'OC'",
        Ec = "pollutant = 'EC'",
        Hopanes = "pollutant LIKE '%hopane'",
        Steranes = "pollutant LIKE 'alpha-%'",
        NormalAlkanes = "regexp_matches(pollutant, '(decane|cosane|contane)$')",
        Alkanes = $"({NormalAlkanes} OR pollutant IN ('pristane', 'norpristane', 'phytane', 'squalane'))",
        Pahs = "pollutant LIKE '%ene'",
        Levoglucosan = "pollutant = 'levoglucosan'";

    private static readonly string Rows =
        $"read_csv('{Repository.Path("data/factors/jayarathne2018.csv")}', all_varchar = true)";

    /// <summary>The sum over some species of one column of Tables 1 to 4, in the table's unit.</summary>
    private static double Sum(string source, string species) =>
        Duck.Number(
            $"SELECT sum(try_cast(value AS DOUBLE)) FROM {Rows} WHERE regexp_matches(source, 'Table [1-4]$') AND {source} AND {species}"
        );

    private static double GramsPerKg(string source, string species) =>
        Sum(source, "pollutant = 'PM2.5'") * Sum(source, species) / 100;

    [Theory]
    [InlineData("Table 1", 8, 16)]
    [InlineData("Table 2", 4, 17)]
    [InlineData("Table 3", 8, 68)]
    [InlineData("Table 4", 4, 52)]
    [InlineData("Table 4 caption", 4, 16)]
    public void Every_cell_of_a_table_is_one_row(string table, int sources, int species)
    {
        var counts = Duck.Rows(
            $"SELECT count(*), count(DISTINCT (fuel, technology)) FROM {Rows} WHERE source LIKE '%{table}' GROUP BY pollutant"
        );
        Assert.Equal(
            Enumerable.Repeat<(long, long)>((sources, sources), species),
            counts.Select(r => ((long)r[0]!, (long)r[1]!))
        );
    }

    [Fact]
    public void A_value_is_positive_or_below_detection_and_never_zero() =>
        Assert.Equal(
            ["BDL"],
            Duck.Rows($"SELECT DISTINCT value FROM {Rows} WHERE coalesce(try_cast(value AS DOUBLE), 0) <= 0")
                .Select(r => r[0])
        );

    /// <summary>The text averages the samples' products and the test multiplies their averages, which differ by some percent.</summary>
    [Theory]
    [InlineData(Zigzag, Oc, 1.0, 0.06)]
    [InlineData(Zigzag, Ec, 0.112, 0.01)]
    [InlineData(Zigzag, "pollutant = 'sulfate'", 4.9, 0.02)]
    [InlineData(Clamp, Oc, 6.74, 0.01)]
    [InlineData(Clamp, Ec, 0.0172, 0.01)]
    [InlineData(Unserviced, Oc, 7.21, 0.01)]
    [InlineData(Unserviced, Ec, 0.39, 0.02)]
    [InlineData(Serviced, Oc, 0.02, 0.07)]
    [InlineData(Serviced, Ec, 0.31, 0.01)]
    public void Shares_of_PM25_give_the_grams_per_kg_in_the_text(
        string source,
        string species,
        double printed,
        double within
    ) => Near.Equal(printed, GramsPerKg(source, species), within);

    /// <summary>After servicing, OC is printed to one digit (3%), so its products are good to a sixth.</summary>
    [Theory]
    [InlineData(Zigzag, Levoglucosan, 1.69, 0.01)]
    [InlineData(Clamp, NormalAlkanes, 638, 0.01)]
    [InlineData(Clamp, Pahs, 18.7, 0.02)]
    [InlineData(Clamp, "pollutant = 'picene'", 0.53, 0.02)]
    [InlineData(Unserviced, Hopanes, 25, 0.01)]
    [InlineData(Unserviced, Steranes, 5.4, 0.01)]
    [InlineData(Unserviced, NormalAlkanes, 86.7, 0.01)]
    [InlineData(Unserviced, Pahs, 11.2, 0.02)]
    [InlineData(Serviced, Hopanes, 1, 0.2)]
    [InlineData(Serviced, Steranes, 0.25, 0.17)]
    [InlineData(Serviced, NormalAlkanes, 8.1, 0.17)]
    [InlineData(Serviced, Pahs, 6.8, 0.17)]
    public void Shares_of_OC_give_the_milligrams_per_kg_in_the_text(
        string source,
        string species,
        double printed,
        double within
    ) => Near.Equal(printed, GramsPerKg(source, Oc) * Sum(source, species), within);

    /// <summary>Carbon is 85% of an alkane, 87.5% of a hopane or sterane, 95% of a PAH and 84% of a sterol.</summary>
    [Theory]
    [InlineData(Garbage, NormalAlkanes, 0.85, 1.8)]
    [InlineData(Garbage, Pahs, 0.95, 0.2)]
    [InlineData(Garbage, "pollutant LIKE '%ol'", 0.84, 0.1)]
    [InlineData(DieselGenerator, NormalAlkanes, 0.85, 11)]
    [InlineData(DieselGenerator, Pahs, 0.95, 0.96)]
    [InlineData(DieselGenerator, $"({Hopanes} OR {Steranes})", 0.875, 0.13)]
    [InlineData(Pump, Alkanes, 0.85, 2.4)]
    [InlineData(Pump, Pahs, 0.95, 0.4)]
    [InlineData(Pump, $"({Hopanes} OR {Steranes})", 0.875, 0.11)]
    public void The_carbon_of_each_class_is_the_percent_of_OC_in_the_text(
        string source,
        string species,
        double carbon,
        double printed
    ) => Near.Equal(printed, Sum(source, species) * carbon / 10, 0.05);

    [Theory]
    [InlineData(WoodStove, "fuel IN ('hardwood', 'twigs') AND sample = 'field'")]
    [InlineData(DungStove, "fuel IN ('dung', 'wood-and-dung') AND sample = 'field'")]
    [InlineData(Pump, "sample LIKE 'pump%'")]
    public void The_tests_in_the_text_have_the_mean_and_sd_of_their_column(string source, string tests)
    {
        Assert.Equal(
            Sum(source, "pollutant = 'PM2.5'"),
            Duck.Number($"SELECT avg(value::DOUBLE) FROM {Rows} WHERE {tests}"),
            0.05
        );
        Assert.Equal(
            Duck.Number($"SELECT sd::DOUBLE FROM {Rows} WHERE {source} AND pollutant = 'PM2.5' AND sample IS NULL"),
            Duck.Number($"SELECT stddev_samp(value::DOUBLE) FROM {Rows} WHERE {tests}"),
            0.05
        );
    }

    [Fact]
    public void The_five_garbage_samples_have_the_printed_relative_sd_of_63_percent() =>
        Assert.Equal(
            0.63,
            Duck.Number(
                $"""
                SELECT stddev_samp(value::DOUBLE) / avg(value::DOUBLE) FROM {Rows}
                WHERE pollutant = 'PM2.5' AND fuel IN ('garbage', 'foil-wrappers', 'plastic-waste')
                """
            ),
            0.005
        );

    [Fact]
    public void The_clamp_kiln_keeps_its_published_111_percent() =>
        Assert.Equal(111, Sum(Clamp, "unit = '% PM2.5'"), 0.5);

    [Fact]
    public void The_zigzag_kiln_without_its_water_has_the_printed_lower_limit() =>
        Near.Equal(6.3, GramsPerKg(Zigzag, "unit = '% PM2.5'") + (0.4 * GramsPerKg(Zigzag, Oc)), 0.05);

    [Theory]
    [InlineData(DieselGenerator, 12.7)]
    [InlineData("technology = 'heating-fire'", 150)]
    public void OC_over_EC_is_the_ratio_in_the_text(string source, double printed) =>
        Near.Equal(printed, Sum(source, Oc) / Sum(source, Ec), 0.01);

    [Theory]
    [InlineData("triphenylbenzene", "garbage")]
    [InlineData("antimony", "garbage wood")] // That stove was lit with plastic.
    [InlineData("cholestanol and coprostanol", "wood-and-dung")]
    public void A_marker_is_detected_only_where_the_text_says(string marker, string fuels) =>
        Assert.Equal(
            fuels.Split(' '),
            Duck.Rows(
                    $"SELECT DISTINCT fuel FROM {Rows} WHERE source LIKE '%Table _' AND pollutant = '{marker}' AND value <> 'BDL' ORDER BY 1"
                )
                .Select(r => (string)r[0]!)
        );
}
