namespace Inventory.Tests.Library;

/// <summary>The report prints no means or sums, so the rows of caem are held to its ratios, its ratings and the conservation of mass.</summary>
public class CaemTranscriptionTests
{
    private static readonly string Rows =
        $"read_csv('{Repository.Path("data/factors/caem.csv")}', types = {{'use': 'VARCHAR'}})";

    private static double Value(string where, string pollutant) =>
        Duck.Number($"SELECT value FROM {Rows} WHERE {where} AND pollutant = '{pollutant}'");

    [Fact]
    public void Every_row_says_where_it_is_quoted_and_none_is_from_the_worked_example() =>
        Assert.Equal(
            [("Table 23", 15L), ("Table 24", 3L), ("Table 26", 6L), ("Table 27", 56L), ("section 1.1", 4L)],
            Duck.Rows(
                    $"SELECT split_part(source, 'as quoted in CAEM and CCAC, ', 2), count(*) FROM {Rows} GROUP BY 1 ORDER BY 1"
                )
                .Select(r => ((string)r[0]!, (long)r[1]!))
        );

    /// <summary>By hand from section 1.1: 2122.3 × 12.011 / 44.009 + 53.6 × 12.011 / 28.010 + 0.94 = 603.1 kg a tonne.</summary>
    [Fact]
    public void The_Hoffman_kiln_emits_the_carbon_of_a_coal_with_60_percent_of_it()
    {
        const string Kiln = "country = 'CO'";
        Assert.Equal(
            603.1,
            (Value(Kiln, "CO2") * 12.011 / 44.009) + (Value(Kiln, "CO") * 12.011 / 28.010) + Value(Kiln, "EC"),
            0.1
        );
    }

    [Theory]
    [InlineData("coal", "TSP 1.8 B, PM10 1.4 C, PM2.5 0.87 D")]
    [InlineData("sawdust", "TSP 0.93 D, PM10 0.85 D, PM2.5 0.75 D")]
    [InlineData("natural-gas", "TSP 0.96 D")]
    public void The_particles_of_AP42_fall_with_size_and_keep_their_ratings(string fuel, string printed) =>
        Assert.Equal(
            printed,
            Assert.Single(
                Duck.Rows(
                    $"""
                    SELECT string_agg(concat_ws(' ', pollutant, value, rating), ', ' ORDER BY value DESC) FROM {Rows}
                    WHERE fuel = '{fuel}' AND technology = 'us-brick-kiln' AND pollutant NOT LIKE 'CO%'
                    """
                )
            )[0]
        );

    /// <summary>Table 25 has 16.6 of 141, 11.8 of 128 and 8.9 of 110 mg/m³: 8 to 12%. A misread separator would be out by a thousand.</summary>
    [Fact]
    public void Black_carbon_in_Dhaka_is_about_the_share_of_PM25_that_its_concentrations_give() =>
        Near.Equal(8.9 / 110, Value("country = 'BD'", "EC") / Value("country = 'BD'", "PM2.5"), 0.1);

    [Fact]
    public void Carbon_is_less_than_PM25_on_all_19_lines_of_Table_27() =>
        Assert.Equal(
            Enumerable.Repeat<object?>(true, 19),
            Duck.Rows(
                    $"""
                    SELECT sum(value) FILTER (pollutant <> 'PM2.5') < sum(value) FILTER (pollutant = 'PM2.5')
                    FROM {Rows} WHERE source LIKE '%Table 27' GROUP BY technology, sample
                    """
                )
                .Select(r => r[0])
        );

    [Fact]
    public void Only_the_two_intervals_that_hold_their_value_are_kept_as_intervals() =>
        Assert.Equal(
            [("CO", true), ("NOx", true)],
            Duck.Rows($"SELECT pollutant, value BETWEEN low AND high FROM {Rows} WHERE low IS NOT NULL ORDER BY 1")
                .Select(r => ((string)r[0]!, (bool)r[1]!))
        );

    [Theory]
    [InlineData("us-brick-kiln", "1000,t brick", 435)] // 0.87 lb a short ton is 0.435 kg a tonne.
    [InlineData("hoffman-kiln", "1000,t", 5900)]
    [InlineData("hoffman-kiln", "1000,t brick", 80)]
    [InlineData("bulls-trench-kiln", "1000,t brick", 490)] // The mean of GAINS's 0.18 and 0.8, without the other studies.
    [InlineData("dhaka-kiln-mix", "1000,kilns", 4526e3)]
    public void A_build_reads_each_unit_as_it_was_published(string kiln, string amount, double kg)
    {
        using var project = new Project()
            .With(
                "activity.csv",
                $"region,year,sector,fuel,technology,value,unit\nA,2014,bricks,coal,{kiln},{amount}\n"
            )
            .Replacing("files = [\"factors.csv\"]", "library = [\"caem\"]");
        Near.Equal(kg, project.Kg("PM2.5"));
    }
}
