namespace Inventory.Tests.Ledger;

public class StepTests
{
    private const string Both = Project.ActivityHeader + "A,2014,homes,coal,10,kt\nB,2014,homes,coal,10,kt\n";

    [Fact]
    public void A_region_beats_a_group_and_a_group_beats_a_blank()
    {
        using var project = new Project()
            .With("activity.csv", Both)
            .WithStep("scale", "s.csv", "region,value\n,100\nall,3\nAlpha,2\n");
        Assert.Equal((40_000, 60_000), (project.Kg(region: "A"), project.Kg(region: "B")));
    }

    [Theory]
    [InlineData("region,fuel,value\nA,,2\n,coal,3\n")]
    [InlineData("region,fuel,value\nall,,2\nwest,,3\n")]
    public void Rows_of_which_none_is_the_most_specific_are_named_as_rivals(string table)
    {
        using var project = new Project().WithStep("scale", "s.csv", table);
        project.Build().Refused("s.csv, line 2", "Rival", "line 3");
    }

    [Fact]
    public void A_row_that_is_more_specific_than_both_settles_a_rivalry()
    {
        using var project = new Project().WithStep("scale", "s.csv", "region,fuel,value\nA,,2\n,coal,3\nA,coal,5\n");
        Assert.Equal(100_000, project.Kg());
    }

    [Fact]
    public void Shares_within_half_a_percent_are_rescaled_with_a_warning()
    {
        using var project = new Project().WithStep("split", "s.csv", "to_technology,share\na,0.5\nb,0.496\n");
        Near.Equal(20_000 * 0.5 / 0.996, project.Compile().Totals().First().EmissionKg);
        Assert.Contains("add up to 0.996, and were rescaled", project.Validate().Error);
    }

    [Fact]
    public void Shares_further_from_one_are_refused()
    {
        using var project = new Project().WithStep("split", "s.csv", "to_technology,share\na,0.5\nb,0.49\n");
        project.Build().Refused("s.csv, line 2", "0.99, not 1");
    }

    [Fact]
    public void Unmatched_activity_passes_through_and_an_unmatched_row_is_a_warning()
    {
        using var project = new Project().WithStep("scale", "s.csv", "fuel,value\nwood,7\n");
        Assert.Equal(20_000, project.Kg());
        Assert.Contains("s.csv, line 2: No activity matches wood", project.Validate().Error);
    }

    [Fact]
    public void Steps_apply_in_order_and_a_scale_can_change_what_is_counted()
    {
        using var project = new Project()
            .With("activity.csv", Project.ActivityHeader + "A,2014,homes,population,2,million persons\n")
            .WithStep("scale", "use.csv", "fuel,to_fuel,value,unit\npopulation,coal,50,kg/person\n")
            .WithStep("scale", "part.csv", "fuel,value,unit\ncoal,10,%\n");
        Near.Equal(2e6 * 50 * 0.1 * 0.002, project.Kg());
    }

    [Fact]
    public void Sources_that_end_with_the_same_keys_are_one_row_of_the_totals()
    {
        using var project = new Project()
            .With("activity.csv", Project.ActivityHeader + "A,2014,homes,coal,10,kt\nA,2014,homes,lumps,5,kt\n")
            .WithStep("split", "s.csv", "fuel,to_fuel,share\nlumps,coal,1\n");
        Assert.Equal(30_000, Assert.Single(project.Compile().Totals()).EmissionKg);
    }
}
