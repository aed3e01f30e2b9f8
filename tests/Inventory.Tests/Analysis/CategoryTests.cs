namespace Inventory.Tests.Analysis;

public sealed class CategoryTests : IDisposable
{
    private readonly Project _project = new Project().With(
        "factors.csv",
        Project.FactorHeader + "coal,EC,1,g/kg\nwood,EC,1,g/kg\n"
    );

    public void Dispose() => _project.Dispose();

    /// <summary>A tonne of fuel gives a kilogram.</summary>
    private Project Tonnes(params string[] rows) =>
        _project.With(
            "activity.csv",
            "region,unit,year,sector,fuel,value\n" + string.Concat(rows.Select(row => $"A,t,{row}\n"))
        );

    private Outcome Run(params string[] more) =>
        Project.Run(["categories", _project.RecipePath, "--csv", _project.Path("c.csv"), .. more]);

    private IEnumerable<string> Column(string sql, params string[] more)
    {
        Run(more).Succeeded();
        return Duck.Rows($"SELECT concat_ws(' ', category, {sql}) FROM '{_project.Path("c.csv")}'")
            .Select(row => (string)row[0]!);
    }

    [Fact]
    public void The_category_that_crosses_the_threshold_is_key_and_none_after_it_is_reached()
    {
        Tonnes("2014,a,coal,4", "2014,b,coal,60", "2014,c,coal,30", "2014,d,coal,6", "2014,e,coal,NE");
        Assert.Equal(
            ["b 60 true", "c 90 true", "d 96 true", "a 100 false", "e NE"],
            Column("notation, level_cumulative_pct::INT, key_by_level")
        );
        Assert.Equal(["b true", "c true", "d false", "a false", "e"], Column("key_by_level", "--threshold", "90"));
        Run("--threshold", "0.95").Refused("--threshold", "percent");
    }

    [Fact]
    public void Sectors_add_up_by_their_codes_and_the_Air_Conventions_threshold_is_80()
    {
        Tonnes("2014,town,coal,50", "2014,farm,wood,35", "2014,kilns,coal,9", "2014,cement,coal,6")
            .Adding(
                "[categories]\nTown = \"household-stoves\"\nfarm = \"household-stoves\"\nkilns = \"brick-kilns\"\ncement = { ipcc = \"2.A.1\", nfr = \"2A1\", gnfr = \"B_Industry\" }"
            );
        const string Sql = "fuel, emission_kg::INT, key_by_level";
        Assert.Equal(["1.A.4.b 85 true", "1.A.2.f 9 true", "2.A.1 6 true"], Column(Sql, "--by", "ipcc"));
        Assert.Equal(["1A4bi 85 true", "1A2f 9 false", "2A1 6 false"], Column(Sql, "--by", "nfr"));
        Assert.Equal(
            ["C_OtherStationaryComb coal 50 true", "C_OtherStationaryComb wood 35 true", "B_Industry coal 15 false"],
            Column(Sql, "--by", "gnfr", "--by-fuel")
        );
    }

    /// <summary>
    /// The total goes from 100 to 150, by +0.5. Equation 4.2: a is 0.6 × |0.55 − 0.5| = 0.03, b is 0.3 × |−0.1 − 0.5| = 0.18,
    /// and d, which ends, 0.1 × |−1 − 0.5| = 0.15. Equation 4.3: c, which is new, is 30 / 100. Without a they reach 0.63 / 0.66 = 95.5%.
    /// </summary>
    [Fact]
    public void Trends_follow_equations_4_2_and_4_3_and_leave_out_what_was_not_estimated()
    {
        Tonnes(
            "2000,a,coal,60",
            "2000,b,coal,30",
            "2000,c,coal,NO",
            "2000,d,coal,10",
            "2000,e,coal,NE",
            "2014,a,coal,93",
            "2014,b,coal,27",
            "2014,c,coal,30",
            "2014,d,coal,NO",
            "2014,e,coal,1"
        );
        Assert.Equal(
            ["a 0.03 false", "c NO 0.3 true", "b 0.18 true", "e NE", "d 0.15 true"],
            Column("base_notation, round(trend, 12), key_by_trend", "--base-year", "2000")
        );
        Assert.Contains(
            "The trend of EC leaves out what is NE or C in one of the two years: e.",
            Run("--base-year", "2000").Error
        );
        Run("--base-year", "1999").Refused("no activity for 1999");
        Run("--base-year", "2014").Refused("--base-year");
    }

    [Fact]
    public void Even_growth_makes_no_category_key_by_trend()
    {
        Tonnes("2000,a,coal,0.7", "2000,b,coal,0.1", "2014,a,coal,0.77", "2014,b,coal,0.11");
        Assert.Equal(["a false", "b false"], Column("key_by_trend", "--base-year", "2000"));
    }

    [Fact]
    public void A_sector_without_a_code_is_an_error_only_when_the_code_is_asked_for()
    {
        Run().Succeeded();
        Run("--by", "nfr").Refused("\"homes\" has no NFR code", "household-stoves");
        Run("--by", "ipcc", "--set", "categories.homes.ipcc=1.A.4").Succeeded();
        _project.Validate("--set", "categories.homes=household-stove").Refused("Did you mean \"household-stoves\"?");
    }
}
