namespace Inventory.Tests.Analysis;

/// <summary>1,000 t are split. Technology a emits EC, b OC and c CO, and all three SO2.</summary>
public class UncertainSharesTests
{
    private const string Factors = """
        fuel,technology,pollutant,value,unit,sd
        coal,,EC,0,kg/t,0
        coal,,OC,0,kg/t,0
        coal,,CO,0,kg/t,0
        coal,,SO2,1,kg/t,0
        coal,a,EC,1,kg/t,0
        coal,b,OC,1,kg/t,0
        coal,c,CO,1,kg/t,0
        """;

    private static Project Split(string rows, string columns = "sd", string keys = "") =>
        UncertainProject
            .OfExactly1000Tonnes()
            .With("factors.csv", Factors)
            .With("split.csv", $"to_technology,share,{columns}\n{rows}\n")
            .Adding($"[[steps]]\nsplit = {{ file = \"split.csv\"{keys} }}");

    private static IEnumerable<Problem> OfSplit(UncertaintyAnalysis analysis) =>
        analysis.Warnings.Where(warning => warning.Origin.File == "split.csv");

    [Theory]
    [InlineData("a,0.3,0.05\nb,0.7,", 300, 50)]
    [InlineData("a,0.3,0.05\nb,0.7,0.05", 300, 50)]
    [InlineData("a,0.3,\nb,0.7,0.05", 300, 50)]
    [InlineData("a,0.3,0.05\nb,0.7,\nc,0,", 300, 50)]
    [InlineData("a,0.9,0.1\nb,0.1,", 900, 100)]
    [InlineData("a,0.5,0.4\nb,0.5,", 500, 400)]
    [InlineData("a,0.2,0.35\nb,0.8,", 200, 350)]
    public void Both_shares_of_two_have_the_stated_sd(string rows, double kg, double sd)
    {
        using var project = Split(rows);
        var analysis = project.Analyse();

        analysis.Total("EC").HasMeanAndSd(kg, sd);
        analysis.Total("OC").HasMeanAndSd(1000 - kg, sd);
        Assert.InRange(analysis.Total("EC").LowKg, 0, kg);
        Assert.InRange(analysis.Total("EC").HighKg, kg, 1000);
        Assert.InRange(analysis.Total("SO2").SdKg, 0, 1e-9);
        Assert.Empty(analysis.Unstated);
        Assert.Empty(OfSplit(analysis));
    }

    [Fact]
    public void The_interval_of_a_share_comes_back()
    {
        using var project = Split("a,0.3,0.1,0.6\nb,0.7,,", "low,high");
        var total = project.Analyse().Total();
        Near.Equal(100, total.LowKg, 0.01);
        Near.Equal(600, total.HighKg, 0.01);
    }

    [Fact]
    public void A_normal_share_is_cut_off_at_one_with_a_warning()
    {
        using var project = Split("a,0.9,0.1,normal\nb,0.1,,", "sd,distribution");
        var analysis = project.Analyse();
        Near.Equal(1000, analysis.Total().HighKg, 1e-9);
        Near.Equal(900 - 196, analysis.Total().LowKg, 0.01);
        Assert.Contains("cut off", Assert.Single(OfSplit(analysis)).Message);
    }

    [Fact]
    public void Of_two_spreads_that_disagree_the_wider_holds_with_a_warning()
    {
        using var project = Split("a,0.3,0.05\nb,0.7,0");
        var analysis = project.Analyse();
        analysis.Total().HasMeanAndSd(300, 50);
        Assert.Contains("an sd of 0.05, not the stated 0,", Assert.Single(OfSplit(analysis)).Message);
    }

    [Fact]
    public void Of_three_shares_the_stated_ones_have_their_sd_and_the_other_takes_the_rest()
    {
        using var project = Split("a,0.2,0.04\nb,0.3,0.05\nc,0.5,");
        var analysis = project.Analyse();

        analysis.Total("EC").HasMeanAndSd(200, 40);
        analysis.Total("OC").HasMeanAndSd(300, 50);

        // b gives up 3/8 of what a gains, so their covariance is −0.375 × 40².
        analysis.Total("CO").HasMeanAndSd(500, Math.Sqrt(1600 + 2500 - (2 * 600)));
        Assert.InRange(analysis.Total("SO2").SdKg, 0, 1e-9);
        Assert.Empty(analysis.Unstated);
    }

    [Fact]
    public void The_shares_of_a_survey_all_have_their_sampling_errors()
    {
        // √(p (1 − p) / 100).
        using var project = Split("a,0.2,0.04\nb,0.3,0.045825757\nc,0.5,0.05");
        var analysis = project.Analyse();
        analysis.Total("EC").HasMeanAndSd(200, 40);
        analysis.Total("OC").HasMeanAndSd(300, 45.825757);
        analysis.Total("CO").HasMeanAndSd(500, 50);
        Assert.Empty(OfSplit(analysis));
    }

    [Fact]
    public void An_exact_share_stays_as_it_is()
    {
        using var project = Split("a,0.2,0.04\nb,0.3,0\nc,0.5,");
        var analysis = project.Analyse();
        Assert.Equal(0, analysis.Total("OC").SdKg);
        analysis.Total("CO").HasMeanAndSd(500, 40);
    }

    [Fact]
    public void Two_shares_that_divide_the_rest_are_both_unstated()
    {
        using var project = Split("a,0.2,0.04\nb,0.3,\nc,0.5,");
        var analysis = project.Analyse();
        analysis.Total("OC").HasMeanAndSd(300, 15);
        Assert.Equal([3, 4], analysis.Unstated.Select(input => input.Origin.Line));
    }

    [Fact]
    public void An_interpolated_share_has_the_errors_of_both_years()
    {
        using var project = Split(
            "a,0.2,0.06,2013\nb,0.8,,2013\na,0.6,,2015\nb,0.4,0.08,2015",
            "sd,year",
            ", years = \"interpolate\""
        );
        var analysis = project.Analyse();
        analysis.Total("EC").HasMeanAndSd(400, 50);
        analysis.Total("OC").HasMeanAndSd(600, 50);
        Assert.Empty(analysis.Unstated);
    }
}
