namespace Inventory.Tests.Ledger;

/// <summary>A burns 10 kt of coal in every year, which emit 20 t of EC at 2 g/kg.</summary>
public class DatedRowTests
{
    private const string Filters = "year,efficiency\n2019,0.5\n2021,0.7\n";

    [Theory]
    [InlineData("interpolate", 2018, 10_000)]
    [InlineData("interpolate", 2020, 8_000)]
    [InlineData("interpolate", 2022, 6_000)]
    [InlineData("carry", 2018, 10_000)]
    [InlineData("carry", 2020, 10_000)]
    [InlineData("carry", 2022, 6_000)]
    public void A_control_reaches_the_years_between_and_beyond_its_own(string rule, int year, double kg)
    {
        using var project = In(year).With("c.csv", Filters).Adding($"[[steps]]\ncontrol = {Table("c.csv", rule)}");

        Near.Equal(kg, project.Kg());
        Assert.Empty(project.Codes());
    }

    [Theory]
    [InlineData("control", Filters)]
    [InlineData("scale", "year,value\n2019,2\n")]
    [InlineData("scale", "region,year,value\nA,2019,2\n,,1\n")]
    [InlineData("split", "year,to_technology,share\n2021,new,1\n")]
    public void A_step_that_lapses_is_named_with_the_mass_that_passes_it(string kind, string table)
    {
        using var project = In(2020).WithStep(kind, "step.csv", table);

        var warning = project.Warning("lapsed-row");
        Assert.Equal(new Origin("step.csv", 2), warning.Origin);
        Assert.Equal(new Stake("EC", 20_000, 1), warning.Stake);
    }

    [Fact]
    public void A_row_does_not_lapse_where_one_with_a_blank_year_takes_its_place()
    {
        using var project = In(2020).WithStep("scale", "s.csv", "year,value\n2019,2\n,3\n");

        Near.Equal(60_000, project.Kg());
        Assert.Empty(project.Codes());
    }

    [Fact]
    public void A_factor_of_another_year_is_named_when_a_later_file_stands_in()
    {
        using var project = In(2020)
            .With("local.csv", "year,fuel,pollutant,value,unit\n2018,coal,EC,1,g/kg\n")
            .Replacing("[\"factors.csv\"]", "[\"local.csv\", \"factors.csv\"]");

        Near.Equal(20_000, project.Kg());
        Assert.Equal(new Origin("local.csv", 2), project.Warning("lapsed-row").Origin);
    }

    [Fact]
    public void Shares_are_interpolated_from_zero_where_a_year_lacks_them()
    {
        using var project = In(2023)
            .With("s.csv", "year,to_technology,share,fuel_use\n2020,old,1,\n2030,old,0.2,\n2030,new,0.8,0.5\n")
            .Adding($"[[steps]]\nsplit = {Table("s.csv", "interpolate")}");

        // 30% of the way: 0.24 is new and needs half the fuel.
        Near.Equal(20_000 * (0.76 + (0.24 * 0.5)), project.Kg());
        Assert.Equal([3, 0, 0, 0, 0], project.Counts("s.csv"));
    }

    [Fact]
    public void A_share_of_zero_lends_no_fuel_use_to_the_years_between()
    {
        using var project = In(2025)
            .With(
                "s.csv",
                "year,to_technology,share,fuel_use\n2020,old,1,\n2020,new,0,\n2030,old,0.4,\n2030,new,0.6,0.5\n"
            )
            .Adding($"[[steps]]\nsplit = {Table("s.csv", "interpolate")}");

        Near.Equal(20_000 * (0.7 + (0.3 * 0.5)), project.Kg());
    }

    [Theory]
    [InlineData(",,0.2")]
    [InlineData(",2010,0.2")]
    public void A_later_measure_that_is_applied_over_an_earlier_one_is_named(string earlier)
    {
        using var project = In(2015)
            .With("c.csv", $"region,year,efficiency,pollutant\n{earlier},EC\nA,2020,0.8,EC\n")
            .Adding($"[[steps]]\ncontrol = {Table("c.csv", "interpolate")}");

        Assert.Equal(new Origin("c.csv", 3), project.Warning("early-row").Origin);
    }

    [Theory]
    [InlineData("0.2,g/MJ", 2 + (0.25 * (4 - 2)))]
    [InlineData("NO,", 2 * 0.75)]
    public void A_factor_is_interpolated_whatever_the_units_of_its_ends(string later, double gramsPerKg)
    {
        using var project = In(2021)
            .With("factors.csv", $"year,fuel,pollutant,value,unit\n2020,coal,EC,2,g/kg\n2024,coal,EC,{later}\n")
            .Replacing("[\"factors.csv\"]", Table("factors.csv", "interpolate"))
            .WithFuels("coal,ncv,20,MJ/kg\n");

        Near.Equal(10_000 * gramsPerKg, project.Kg());
    }

    [Fact]
    public void A_calorific_value_is_interpolated()
    {
        using var project = In(2021)
            .With("factors.csv", Project.FactorHeader + "coal,EC,0.1,g/MJ\n")
            .With("fuels.csv", "year,fuel,property,value,unit\n2020,coal,ncv,20,MJ/kg\n2024,coal,ncv,24000,kJ/kg\n")
            .WithFactorKey($"fuels = {Table("fuels.csv", "interpolate")}");

        Near.Equal(10_000 * 21 * 0.1, project.Kg());
    }

    [Fact]
    public void Scales_of_unlike_units_are_not_interpolated()
    {
        using var project = In(2021)
            .With("s.csv", "year,value,unit\n2020,2,\n2024,20,MJ/kg\n")
            .Adding($"[[steps]]\nscale = {Table("s.csv", "interpolate")}");

        project.Validate().Refused("s.csv, line 3", "2021 cannot be interpolated");
    }

    [Fact]
    public void Activity_is_sent_to_its_own_rules_for_gaps()
    {
        using var project = new Project().Replacing("[\"activity.csv\"]", Table("activity.csv", "carry"));

        project.Validate().Refused("`fill` under [activity]");
    }

    private static string Table(string file, string rule) => $"{{ file = \"{file}\", years = \"{rule}\" }}";

    private static Project In(int year) =>
        new Project().With("activity.csv", $"{Project.ActivityHeader}A,{year},homes,coal,10,kt\n").InYear(year);
}
